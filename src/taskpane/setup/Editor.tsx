import { Button } from "@fluentui/react-components";
import { useCallback, useMemo, useState, type ReactElement } from "react";
import { SIGNATURES } from "../../functions/signatures";
import type { Workbook } from "../../sheet/workbook";
import { usePane } from "../context";
import { carryOver, printCall, type Call } from "../formula/call";
import { isSameFormula } from "../formula/references";
import { Outputs } from "../outputs/Outputs";
import { updateFormula } from "../outputs/reports";
import { scopeOf, type Placed } from "../sheet/formulas";
import { useAction } from "../sheet/useAction";
import type { Followed } from "../sheet/useFollowed";
import { useGate } from "../sheet/useGate";
import { readAnchored, type Anchor } from "../sheet/useOpenFormula";
import { useReading } from "../sheet/useReading";
import { Ties } from "../ties/Ties";
import { CellLink } from "../ui/CellLink";
import { CellNotice } from "../ui/CellNotice";
import { Notice, Outcome, Problem } from "../ui/Notice";
import { Section } from "../ui/Section";
import { useStyles } from "../ui/styles";
import { CallForm } from "./CallForm";
import { Footer, FormulaText } from "./parts";
import { Preview } from "./Preview";
import { usePreview } from "./usePreview";

/** Changes that are not in the sheet yet, by the formula they were made to. They outlast a look at another formula. */
export type Drafts = Map<string, Call>;

const keyOf = ({ cell, formula }: Placed): string => `${cell.sheet} ${formula}`;

interface FormProps {
  workbook: Workbook;
  placed: Placed;
  drafts: Drafts;
  followed?: Followed;
}

function Form({ workbook, placed, drafts, followed }: FormProps): ReactElement {
  const pane = usePane();
  const { language, text } = pane;
  const styles = useStyles();
  const [edit, setEdit] = useState({ base: placed, call: drafts.get(keyOf(placed)) ?? placed.call });
  if (edit.base.formula !== placed.formula) {
    const isWritten = isSameFormula(printCall(edit.call), printCall(placed.call));
    setEdit({
      base: placed,
      call: isWritten ? placed.call : carryOver(edit.base.call, edit.call, placed.call),
    });
  }
  const { call } = edit;
  function change(changed: Call): void {
    drafts.set(keyOf(placed), changed);
    setEdit({ base: placed, call: changed });
  }

  const scope = useMemo(() => scopeOf(workbook, placed), [workbook, placed]);
  const preview = usePreview(workbook, call, scope, language);
  const isChanged = !isSameFormula(printCall(call), printCall(placed.call));
  const isWhole = !call.parameters.slice(0, SIGNATURES[call.name].lastOptional ? -1 : undefined).includes("");
  const offersLot = followed !== undefined && !isChanged;

  const action = useAction();
  async function update(): Promise<string> {
    await updateFormula(placed, call, pane);
    drafts.delete(keyOf(placed));
    return text.setup.updated;
  }

  return (
    <>
      <CellNotice placed={placed} />
      {offersLot && <Ties followed={followed} />}
      <CallForm call={call} sheet={placed.cell.sheet} onChange={change} />
      <Section title={text.setup.preview}>
        <Preview {...preview} hidesTies={offersLot} />
      </Section>
      <FormulaText call={call} />
      {!isChanged && <Outputs placed={placed} />}
      <Footer>
        {!(isChanged && action.done) && <Outcome action={action} />}
        <div className={styles.wrap}>
          <Button
            appearance="primary"
            disabledFocusable={!isChanged || !isWhole}
            onClick={() => action.run(update)}
          >
            {text.setup.update}
          </Button>
          <Button disabledFocusable={!isChanged} onClick={() => change(placed.call)}>
            {text.setup.discard}
          </Button>
        </div>
      </Footer>
    </>
  );
}

interface EditorProps {
  anchor: Anchor;
  drafts: Drafts;
  /** Given where the edited formula is the one that the live view follows. */
  followed?: Followed;
  isShown: boolean;
  onClose: () => void;
}

const isBusy = (placed: Placed | null): boolean => placed?.error === "#BUSY!";

/** A formula of the sheet, to be changed in place. */
export function Editor({ anchor, drafts, followed, isShown, onClose }: EditorProps): ReactElement {
  const pane = usePane();
  const styles = useStyles();
  const workbook = useGate(pane.workbook, isShown ? "open" : "closed");
  const read = useCallback(async () => (await readAnchored(workbook, anchor)) ?? null, [workbook, anchor]);
  const { value: placed, problem } = useReading(workbook, read, isBusy);
  return (
    <div className={styles.view}>
      <div className={styles.between}>
        <div className={styles.tight}>
          <h2 className={styles.heading}>{pane.text.setup.editing}</h2>
          {placed && <CellLink placed={placed} />}
        </div>
        <Button size="small" style={{ flexShrink: 0 }} onClick={onClose}>
          {pane.text.setup.newFormula}
        </Button>
      </div>
      <Problem problem={problem} />
      {placed === null && <Notice>{pane.text.problems.gone}</Notice>}
      {placed && <Form workbook={workbook} placed={placed} drafts={drafts} followed={followed} />}
    </div>
  );
}
