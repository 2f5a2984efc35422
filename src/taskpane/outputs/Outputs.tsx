import { Button } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { textOf } from "../../text";
import { usePane } from "../context";
import { checkOf } from "../count/check";
import { settingAside } from "../count/mend";
import { countIn, openIn } from "../count/status";
import { givesSeats } from "../call/call";
import { readLabelled } from "../call/labels";
import { scopeOf } from "../call/placed";
import { ifReadable } from "../call/resolve";
import type { Planner } from "../state/plan";
import type { Open } from "../state/state";
import { deferred } from "../ui/deferred";
import { Outcome } from "../ui/Outcome";
import { Section } from "../ui/Section";
import { useStyles } from "../ui/styles";
import { useAction } from "../ui/useAction";
import { insertReport } from "./reports";
import type { Report } from "./formats";
import { copyValues } from "./values";

type Output = readonly [label: string, ...planners: Planner[]];

const RecordForm = deferred(async () => (await import("../record/RecordForm")).RecordForm);

/** Under manual calculation, the cells that a formula reads may be formulas that are out of date. */
const calculating: Planner = () => ({ writes: [{ calculate: true }] });

/** What a formula's result can be turned into. */
export function Outputs({ placed: { id, call } }: { placed: Open }): ReactElement {
  const { screen, text, language } = usePane();
  const { outputs } = text;
  const styles = useStyles();
  const action = useAction();
  const [isRecording, setRecording] = useState(false);
  const first = screen?.book.isManual ? [calculating] : [];
  const audit = screen?.followed?.placed.id === id ? screen.followed.count?.audit : undefined;

  const reporting =
    (report: Report): Planner =>
    (context) => {
      const { book, language } = context;
      const placed = openIn(context, id);
      const labelled =
        ifReadable(() => readLabelled(placed.call, scopeOf(book, placed)))?.call ?? placed.call;
      return insertReport(
        book,
        report,
        { placed, labelled, check: checkOf(book, placed.cell)?.cell },
        language,
      );
    };
  const adding: Planner = (context) => ({
    ...settingAside(countIn(context, id), [], context.language),
    done: outputs.checkAdded,
  });
  const offered: (Output | false)[] = [
    givesSeats(call) && [outputs.insertProtocol, reporting("protocol")],
    givesSeats(call) && [outputs.insertComparison, reporting("comparison")],
    [outputs.copyValues, ...first, (context) => copyValues(context, openIn(context, id))],

    audit !== undefined && !audit.check && [outputs.addCheck, adding],
  ];
  return (
    <Section title={outputs.title}>
      <div className={styles.wrap}>
        {offered
          .filter((output) => output !== false)
          .map(([label, ...planners]) => (
            <Button key={label} size="small" onClick={() => action.run(...planners)}>
              {label}
            </Button>
          ))}
        {givesSeats(call) && (
          <Button size="small" aria-expanded={isRecording} onClick={() => setRecording(!isRecording)}>
            {textOf(language).record.open}
          </Button>
        )}
      </div>
      <Outcome action={action} />
      {isRecording && givesSeats(call) && <RecordForm key={id} id={id} first={first} />}
    </Section>
  );
}
