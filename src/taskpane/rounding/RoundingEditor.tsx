import { useEffect, useRef, type ReactElement } from "react";
import { CellError } from "../../functions";
import { textOf } from "../../text";
import { usePane } from "../context";
import { printCall, type Call } from "../call/call";
import { isSameFormula } from "../call/references";
import { Outputs } from "../outputs/Outputs";
import { EditorFoot, EditorHead } from "../setup/EditorFrame";
import { FormulaText } from "../setup/parts";
import { withDraft, type Open } from "../state/state";
import { CellNotice } from "../ui/CellNotice";
import { Section } from "../ui/Section";
import { useStyles } from "../ui/styles";
import { useAction } from "../ui/useAction";
import { lackOf, taskOf } from "./draft";
import { planChange } from "./plan";
import { RoundingForm } from "./RoundingForm";
import { Sums } from "./Sums";

/** An APPORTION_ROUND of the sheet, in the form of the task that it does. */
export function RoundingEditor({ placed, onClose }: { placed: Open; onClose: () => void }): ReactElement {
  const { state, screen, dispatch, language, text } = usePane();
  const styles = useStyles();
  const action = useAction();
  const heading = useRef<HTMLHeadingElement>(null);
  // Insert has gone with its form, and has left the focus nowhere.
  useEffect(() => {
    if (document.hasFocus() && document.activeElement === document.body) heading.current?.focus();
    heading.current?.scrollIntoView({ block: "nearest" });
  }, []);
  const own = textOf(language).rounding;
  const { id, cell } = placed;
  const call = state.drafts.get(id) ?? placed.call;
  const task = taskOf(placed.call);
  const change = (changed: Call): void => dispatch((now) => withDraft(now, id, changed));
  const isChanged = !isSameFormula(printCall(call), printCall(placed.call));
  const lacking = lackOf(task, call);
  const isReady = !lacking && !(screen?.rounding?.outcome instanceof CellError);

  return (
    <div className={styles.view}>
      <EditorHead cell={cell} onClose={onClose}>
        <h2
          ref={heading}
          tabIndex={-1}
          style={{ outline: "none", scrollMarginTop: 14 }}
          className={styles.heading}
        >
          {own.tasks[task].name}
        </h2>
      </EditorHead>
      <CellNotice placed={placed} />
      <RoundingForm task={task} call={call} sheet={cell.sheet} onChange={change} />
      <Section title={text.setup.preview}>
        {lacking ? (
          <p className={styles.hint}>{own[lacking]}</p>
        ) : (
          <Sums task={task} call={call} sheet={cell.sheet} />
        )}
      </Section>
      <FormulaText call={call} />
      {!isChanged && <Outputs placed={placed} />}
      <EditorFoot
        placed={placed}
        isChanged={isChanged}
        isReady={isReady}
        action={action}
        onUpdate={() => action.run((context) => planChange(context, placed))}
      />
    </div>
  );
}
