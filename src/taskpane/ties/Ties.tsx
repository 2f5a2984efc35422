import { Button, Input, makeStyles, mergeClasses } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { OpenTie, Standings } from "../../functions";
import { usePane } from "../context";
import { standingsIn } from "../count/count";
import { countIn, lotSentences } from "../count/status";
import { Refusal } from "../state/refusal";
import type { Context, Plan } from "../state/plan";
import type { Followed } from "../state/followed";
import { listName } from "../ui/names";
import { Notice, useNoticeClass } from "../ui/Notice";
import { Outcome } from "../ui/Outcome";
import { onEnter } from "../ui/enter";
import { seatsText } from "../ui/seat-range";
import { useStyles } from "../ui/styles";
import { useAction } from "../ui/useAction";
import { useFirst } from "../ui/useFirst";
import { recordLot } from "./lot";

const useOwnStyles = makeStyles({ number: { width: "64px", flexShrink: 0, "& input": { minWidth: 0 } } });

/** Who is tied with which votes. Numbers that were typed for one tie are never offered for another. */
function identityOf({ rivals, seats }: OpenTie, { lists }: Standings): string {
  return JSON.stringify([seats, rivals.map((index) => [index, lists[index].name, lists[index].votes])]);
}

function Tie({ tie, standings, id }: { tie: OpenTie; standings: Standings; id: number }): ReactElement {
  const { text, numbers } = usePane();
  const styles = useStyles();
  const own = useOwnStyles();
  const [typed, setTyped] = useState<Record<number, string>>({});
  const [shown, more] = useFirst(tie.lists, 8);
  const draw = new Map(
    tie.lists.flatMap((index) => (Number(typed[index]) > 0 ? [[index, Number(typed[index])]] : [])),
  );

  const action = useAction();
  const isDrawn = draw.size === tie.lists.length;
  function record(context: Context): Plan {
    const count = countIn(context, id);
    const now = standingsIn(count);
    const same = now?.ties.find((each) => identityOf(each, now) === identityOf(tie, standings));
    if (!now || !same) throw new Refusal(text.ties.changed);
    return recordLot(count, now, same, draw, context.language);
  }

  return (
    <section className={mergeClasses(useNoticeClass("warning"), styles.stack)}>
      <h2 className={styles.heading} aria-live="polite">
        {text.ties.title(tie.seats, numbers.count(tie.seats))}
      </h2>
      <p className={styles.text}>{text.ties.instruction}</p>
      {standings.isSwiss && <p className={styles.text}>{text.ties.swiss}</p>}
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
              onKeyDown={onEnter(() => isDrawn && action.run(record))}
            />
          </label>
        );
      })}
      {more}
      <Outcome action={action} />
      <Button className={styles.start} disabledFocusable={!isDrawn} onClick={() => action.run(record)}>
        {text.ties.record}
      </Button>
    </section>
  );
}

/** Who is tied for what, each tie with the fields that record its lot; and which seats went by lot. */
export function Ties({ followed: { count, placed } }: { followed: Followed }): ReactElement | null {
  const { language } = usePane();
  const standings = standingsIn(count);
  const [shown, more] = useFirst(standings?.ties ?? [], 2);
  if (!standings) return null;
  return (
    <>
      {shown.map((tie) => (
        <Tie key={identityOf(tie, standings)} tie={tie} standings={standings} id={placed.id} />
      ))}
      {more}
      {standings.drawn.length > 0 && <Notice>{lotSentences(standings, language).join(" ")}</Notice>}
    </>
  );
}
