import { Button, Input, makeStyles, mergeClasses } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { CellError } from "../../functions/cell";
import type { OpenTie, Standings } from "../../functions/standings-types";
import { usePane } from "../context";
import { updateFormula } from "../outputs/reports";
import { scopeOf } from "../sheet/formulas";
import { useAction } from "../sheet/useAction";
import type { Followed } from "../sheet/useFollowed";
import { writeBlocks } from "../sheet/write";
import { Outcome, Refusal, useNoticeClass } from "../ui/Notice";
import { listName, seatsText } from "../ui/seats";
import { useStyles } from "../ui/styles";
import { useFirst } from "../ui/useFirst";
import { useOverwrite } from "../ui/useOverwrite";
import { planLot } from "./lot";

const useOwnStyles = makeStyles({ number: { width: "64px", flexShrink: 0, "& input": { minWidth: 0 } } });

function Tie({
  tie,
  standings,
  followed,
}: {
  tie: OpenTie;
  standings: Standings;
  followed: Followed;
}): ReactElement {
  const pane = usePane();
  const { workbook, text, numbers } = pane;
  const styles = useStyles();
  const own = useOwnStyles();
  const [typed, setTyped] = useState<Record<number, string>>({});
  const [shown, more] = useFirst(tie.lists, 8);
  const draw = new Map(
    tie.lists.flatMap((index) => (Number(typed[index]) > 0 ? [[index, Number(typed[index])]] : [])),
  );

  const action = useAction();
  const overwrite = useOverwrite(() => action.run(record));
  async function record(): Promise<void> {
    const { placed, election } = followed;
    if (!placed || !election) return;
    const plan = await planLot(
      { placed, election, standings },
      draw,
      scopeOf(workbook, placed),
      text.ties.lot,
    );
    if (!plan) throw new Refusal(text.ties.inRules);
    if (!(await overwrite.mayWrite(plan.blocks, placed.cell.sheet))) return;
    await writeBlocks(workbook, plan.blocks);
    if (plan.call !== placed.call) await updateFormula(placed, plan.call, pane);
  }

  return (
    <section className={mergeClasses(useNoticeClass("warning"), styles.stack)}>
      <h2 className={styles.heading} aria-live="polite">
        {text.ties.title(tie.seats, numbers.count(tie.seats))}
      </h2>
      <p className={styles.text}>{text.ties.instruction}</p>
      {shown.map((index) => {
        const list = standings.lists[index];
        return (
          <label key={index} className={styles.between}>
            <span>
              <b>{listName(list, standings)}</b>
              <br />
              {text.ties.standing(numbers.count(list.votes), seatsText(list, numbers))}
            </span>
            <Input
              className={own.number}
              type="number"
              min={1}
              aria-label={text.ties.numberFor(listName(list, standings))}
              value={typed[index] ?? ""}
              onChange={(_, { value }) => setTyped({ ...typed, [index]: value })}
              onKeyDown={({ key }) => key === "Enter" && draw.size === tie.lists.length && action.run(record)}
            />
          </label>
        );
      })}
      {more}
      {overwrite.question}
      <Outcome action={action} />
      <Button className={styles.start} disabledFocusable={draw.size === 0} onClick={() => action.run(record)}>
        {text.ties.record}
      </Button>
    </section>
  );
}

/** Who is tied for what, each tie with the fields that record its lot. */
export function Ties({ followed }: { followed: Followed }): ReactElement | null {
  const { result } = followed;
  const standings = result instanceof CellError ? undefined : result;
  const [shown, more] = useFirst(standings?.ties ?? [], 2);
  if (!standings) return null;
  return (
    <>
      {shown.map((tie) => (
        <Tie key={tie.lists.join()} tie={tie} standings={standings} followed={followed} />
      ))}
      {more}
    </>
  );
}
