import { makeStyles, tokens } from "@fluentui/react-components";
import { Fragment, type ReactElement, type ReactNode } from "react";
import { textOf } from "../../text";
import { usePane } from "../context";
import { Change } from "../ui/Change";
import { useStyles } from "../ui/styles";
import { majorityOf, seatsHeld, type Row } from "./rows";

const useOwnStyles = makeStyles({
  facts: {
    display: "grid",
    gridTemplateColumns: "auto minmax(0, 1fr)",
    alignItems: "baseline",
    gap: "2px 10px",
    margin: 0,
    "& dt": { color: tokens.colorNeutralForeground3, fontSize: tokens.fontSizeBase200 },
    "& dd": { margin: 0, textAlign: "right", fontSize: "13px", overflowWrap: "anywhere" },
  },
});

const MOST_CHANGES = 6;

type Fact = readonly [label: string, fact: ReactNode];

function Facts({ facts }: { facts: readonly Fact[] }): ReactElement | null {
  const own = useOwnStyles();
  if (facts.length === 0) return null;
  return (
    <dl className={own.facts}>
      {facts.map(([label, fact]) => (
        <Fragment key={label}>
          <dt>{label}</dt>
          <dd>{fact}</dd>
        </Fragment>
      ))}
    </dl>
  );
}

const secureSeats = (rows: readonly Row[]): number =>
  rows.reduce((sum, row) => sum + (row.secure?.fewest ?? 0), 0);

interface TallyProps {
  rows: readonly Row[];
  seats: number;
}

/** What moved and what is still open; `changes` is missing before the first update. A screen reader hears each change. */
export function Summary({
  rows,
  seats,
  changes,
  regularSeats = seats,
}: TallyProps & { changes?: ReadonlyMap<string, number>; regularSeats?: number }): ReactElement {
  const { language, numbers } = usePane();
  const words = textOf(language).live;
  const facts: Fact[] = [];
  if (changes) {
    const by = ({ key }: Row): number => changes.get(key) ?? 0;
    const moved = rows.filter(by).sort((a, b) => by(b) - by(a));
    const named = moved.slice(0, MOST_CHANGES).map((row, index) => (
      <Fragment key={row.key}>
        {index > 0 && ", "}
        {row.name}&nbsp;
        <Change by={by(row)} />
      </Fragment>
    ));
    facts.push([
      words.lastUpdate,
      moved.length === 0 ? words.nothingMoved : [named, moved.length > MOST_CHANGES && ", …"],
    ]);
  }
  const [levelling, overhang] = (["levelling", "overhang"] as const).map((kind) =>
    rows.reduce((sum, row) => sum + row[kind], 0),
  );
  if (levelling > 0 && levelling < seats) {
    facts.push(
      [words.districtSeats, numbers.count(seats - levelling)],
      [words.levellingSeats, numbers.count(levelling)],
    );
  }
  if (overhang > 0) facts.push([words.overhangSeats, numbers.count(overhang)]);
  if (seats > regularSeats)
    facts.push([words.house, words.grown(numbers.count(seats), numbers.count(regularSeats))]);
  const undecided = seats - seatsHeld(rows);
  if (undecided > 0) facts.push([words.undecided, numbers.count(undecided)]);
  if (rows[0]?.secure) {
    const safe = secureSeats(rows);
    facts.push([
      words.secure,
      safe === seats
        ? words.allSecure
        : words.secureAndOpen(numbers.count(safe), numbers.count(seats - safe)),
    ]);
  }
  return (
    <div aria-live="polite">
      <Facts facts={facts} />
    </div>
  );
}

export function Coalition({
  rows,
  seats,
  coalition,
}: TallyProps & { coalition: ReadonlySet<string> }): ReactElement {
  const { language, numbers } = usePane();
  const words = textOf(language).live;
  const styles = useStyles();
  const members = rows.filter(({ key }) => coalition.has(key));
  const short = majorityOf(seats) - seatsHeld(members);
  const isSecure = secureSeats(members) >= majorityOf(seats);
  const verdict =
    short > 0 ? words.short(numbers.count(short)) : isSecure ? words.secureMajority : words.hasMajority;
  const tally = `${numbers.count(seatsHeld(members))} ${words.seats(seatsHeld(members))}`;
  return (
    <div aria-live="polite">
      {members.length === 0 ? (
        <p className={styles.hint}>{words.coalitionHint}</p>
      ) : (
        <Facts
          facts={[
            [
              words.coalition,
              <>
                <b>{tally}</b> · {verdict}
              </>,
            ],
          ]}
        />
      )}
    </div>
  );
}
