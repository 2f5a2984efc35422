import { makeStyles, tokens } from "@fluentui/react-components";
import { Fragment, type ReactElement, type ReactNode } from "react";
import { liveText } from "../../text/live";
import { usePane } from "../context";
import { Change } from "../ui/seats";
import { majorityOf, type Row } from "./rows";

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

interface SummaryProps {
  rows: readonly Row[];
  seats: number;
  /** Missing before the first update. */
  changes?: ReadonlyMap<string, number>;
  coalition: ReadonlySet<string>;
}

/** What moved, what is still open, and what the coalition has. A screen reader hears each change. */
export function Summary({ rows, seats, changes, coalition }: SummaryProps): ReactElement {
  const { language, numbers } = usePane();
  const words = liveText[language];
  const own = useOwnStyles();
  const held = (some: readonly Row[]): number => some.reduce((sum, row) => sum + row.fewest, 0);
  const safe = (some: readonly Row[]): number =>
    some.reduce((sum, row) => sum + (row.secure?.fewest ?? 0), 0);
  const hasSecure = rows[0]?.secure !== undefined;
  const facts: [string, ReactNode][] = [];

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
  if (held(rows) < seats) facts.push([words.undecided, numbers.count(seats - held(rows))]);
  if (hasSecure) {
    const open = seats - safe(rows);
    facts.push([
      words.secure,
      open === 0 ? words.allSecure : words.secureAndOpen(numbers.count(safe(rows)), numbers.count(open)),
    ]);
  }
  if (coalition.size > 0) {
    const members = rows.filter(({ key }) => coalition.has(key));
    const short = majorityOf(seats) - held(members);
    const isSafe = hasSecure && safe(members) >= majorityOf(seats);
    const verdict =
      short > 0 ? words.short(numbers.count(short)) : isSafe ? words.secureMajority : words.hasMajority;
    facts.push([words.coalition, `${numbers.count(held(members))} · ${verdict}`]);
  }

  return (
    <div aria-live="polite">
      {facts.length > 0 && (
        <dl className={own.facts}>
          {facts.map(([label, fact]) => (
            <Fragment key={label}>
              <dt>{label}</dt>
              <dd>{fact}</dd>
            </Fragment>
          ))}
        </dl>
      )}
    </div>
  );
}
