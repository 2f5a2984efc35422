import type { ReactElement } from "react";
import { SIGNATURES } from "../../functions";
import { usePane } from "../context";
import { FindingBoxes } from "../count/FindingBoxes";
import { printCall, type Call } from "../call/call";
import { isSameFormula } from "../call/references";
import { Outputs } from "../outputs/Outputs";
import { withDraft, type Open } from "../state/state";
import { Ties } from "../ties/Ties";
import { CellNotice } from "../ui/CellNotice";
import { Notice } from "../ui/Notice";
import { Section } from "../ui/Section";
import { useStyles } from "../ui/styles";
import { useAction } from "../ui/useAction";
import { CallForm } from "./CallForm";
import { EditorFoot, EditorHead } from "./EditorFrame";
import { FormulaText } from "./parts";
import { planUpdate } from "./plan";
import { withMarkedSystem } from "./presets";
import { Preview } from "./Preview";

function Form({ placed }: { placed: Open }): ReactElement {
  const { state, screen, dispatch, text } = usePane();
  const action = useAction();
  const { id, cell } = placed;
  const draft = state.drafts.get(id) ?? placed.call;
  const call = screen ? withMarkedSystem(draft, screen.book, cell) : draft;
  const change = (changed: Call): void => dispatch((now) => withDraft(now, id, changed));
  const isChanged = !isSameFormula(printCall(call), printCall(placed.call));
  const isWhole = !call.parameters.slice(0, SIGNATURES[call.name].lastOptional ? -1 : undefined).includes("");
  const followed = screen?.followed?.placed.id === id ? screen.followed : undefined;
  const offersLot = followed !== undefined && !isChanged;

  return (
    <>
      <CellNotice placed={placed} />
      {followed && <FindingBoxes followed={followed} />}
      {offersLot && <Ties followed={followed} />}
      <CallForm call={call} sheet={cell.sheet} onChange={change} />
      <Section title={text.setup.preview}>
        <Preview sheet={cell.sheet} hidesTies={offersLot} findings={followed?.findings} />
      </Section>
      <FormulaText call={call} />
      {!isChanged && <Outputs placed={placed} />}
      <EditorFoot
        placed={placed}
        isChanged={isChanged}
        isReady={isWhole}
        action={action}
        onUpdate={() => action.run((context) => planUpdate(context, placed))}
      />
    </>
  );
}

/** A formula of the sheet, to be changed in place. `placed` is missing once it is gone. */
export function Editor({ placed, onClose }: { placed?: Open; onClose: () => void }): ReactElement {
  const { text } = usePane();
  const styles = useStyles();
  return (
    <div className={styles.view}>
      <EditorHead cell={placed?.cell} onClose={onClose}>
        <h2 className={styles.heading}>{text.setup.editing}</h2>
      </EditorHead>
      {placed ? <Form placed={placed} /> : <Notice>{text.problems.gone}</Notice>}
    </div>
  );
}
