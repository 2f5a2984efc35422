import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { textOf } from "../../text";
import { messages } from "../../text/formulas";
import { usePane } from "../context";
import { seatsText } from "../ui/seat-range";
import { Change } from "../ui/Change";
import { FOCUS_RING, useStyles } from "../ui/styles";
import { useFirst } from "../ui/useFirst";
import { colourOf } from "./colours";
import type { Row } from "./rows";

const useOwnStyles = makeStyles({
  table: {
    "& tbody th, & tbody td": { padding: "5px 0 5px 8px" },
    "& tbody tr > :first-child": { width: "100%" },
  },
  // Each name gets a line of its own, over the figures, since beside them it would break inside its words.
  stacked: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) repeat(4, auto)",
    "& thead, & tbody, & tr": {
      display: "grid",
      gridColumn: "1 / -1",
      gridTemplateColumns: "subgrid",
      alignItems: "baseline",
    },
    "& th[colspan]": { gridColumn: "span 2" },
    "& tbody tr > th": { gridColumn: "1 / -1", paddingBottom: 0 },
    "& tbody tr > td": { paddingTop: "1px" },
    "& td:first-of-type": { gridColumn: 2 },
    "& td:last-of-type": { alignSelf: "start" },
  },
  party: {
    display: "grid",
    gridTemplateColumns: "auto minmax(0, 1fr)",
    alignItems: "center",
    columnGap: "4px",
  },
  name: { overflowWrap: "anywhere", hyphens: "auto", lineHeight: "17px", paddingBottom: "2px" },
  swatch: {
    gridRow: "span 2",
    width: "24px",
    height: "24px",
    marginLeft: "-4px",
    padding: "4px",
    border: "none",
    borderRadius: "50%",
    backgroundColor: "transparent",
    cursor: "pointer",
    "::-webkit-color-swatch-wrapper": { padding: 0 },
    "::-webkit-color-swatch": { border: "none", borderRadius: "50%" },
    "@supports selector(::-moz-color-swatch)": {
      "::-moz-color-swatch": { border: "none", borderRadius: "50%" },
    },
    ...FOCUS_RING,
  },
  bars: { display: "grid", gap: "1px", "& > span": { height: "3px", borderRadius: "2px" } },
  long: { fontSize: "11px" },
  share: { fontSize: tokens.fontSizeBase200, color: tokens.colorNeutralForeground2 },
  note: { display: "block", fontSize: "11px", lineHeight: "13px", color: tokens.colorNeutralForeground3 },
  member: {
    display: "block",
    width: "16px",
    height: "16px",
    margin: "4px 2px 4px auto",
    accentColor: tokens.colorBrandBackground,
    cursor: "pointer",
    ...FOCUS_RING,
  },
});

const LONG_NUMBER = 1e6;
const LONG_NAME = /[^\s-]{13}|.{30}/;

interface PartyTableProps {
  rows: readonly Row[];
  seats: number;
  changes?: ReadonlyMap<string, number>;
  colours: Readonly<Record<string, string>>;
  coalition: ReadonlySet<string>;
}

/** Each party's share of the votes beside its share of the seats. */
export function PartyTable({ rows, seats, changes, colours, coalition }: PartyTableProps): ReactElement {
  const { store, language, text, numbers } = usePane();
  const words = textOf(language).live;
  const styles = useStyles();
  const own = useOwnStyles();
  const seated = rows.filter(({ most }) => most > 0).length;
  const [shown, more] = useFirst(rows, Math.min(Math.max(seated + 1, 8), 14));
  const isStacked = shown.some(({ name }) => LONG_NAME.test(name));
  const votes = rows.reduce((sum, row) => sum + row.votes, 0);
  const hasDistrictSeats = rows.some(({ most, levelling }) => most > levelling);
  const sharesOf = (row: Row): [number, number] => [row.votes / votes || 0, row.fewest / seats || 0];
  const longest = shown.reduce((most, row) => Math.max(most, ...sharesOf(row)), Number.MIN_VALUE);

  function toggle(key: string): void {
    const isIn = coalition.has(key);
    void store.changeSettings((settings) => ({
      coalition: [...settings.coalition.filter((member) => member !== key), ...(isIn ? [] : [key])],
    }));
  }

  /** The colours of the others are stored along with it, so that none changes the next time. */
  function paint(key: string, colour: string): void {
    void store.changeSettings((settings) => ({
      colours: { ...colours, ...settings.colours, [key]: colour },
    }));
  }

  function line(row: Row): ReactElement {
    const { key, name, secure, barred } = row;
    const colour = colourOf(key, colours);
    const [voteShare, seatShare] = sharesOf(row);
    const bar = (share: number, opacity: number): ReactElement => (
      <span style={{ width: `${(100 * share) / longest}%`, backgroundColor: colour, opacity }} />
    );
    return (
      <tr key={key}>
        <th scope="row" aria-label={name}>
          <div className={own.party}>
            <input
              type="color"
              className={own.swatch}
              value={colour}
              aria-label={words.colourOf(name)}
              title={words.colourOf(name)}
              onChange={({ target }) => paint(key, target.value)}
            />
            <span className={own.name}>
              {name}
              {row.alliance && <span className={own.note}>{messages[language].alliance(row.alliance)}</span>}
            </span>
            {barred ? (
              <span className={own.note}>{words.barred[barred]}</span>
            ) : (
              <span className={own.bars}>
                {bar(voteShare, 0.45)}
                {bar(seatShare, 1)}
              </span>
            )}
          </div>
        </th>
        <td className={own.share} title={numbers.count(row.votes)}>
          {numbers.percent(voteShare)}
        </td>
        <td className={own.share}>{numbers.percent(seatShare)}</td>
        <td>
          <Change by={changes?.get(key) ?? 0} />{" "}
          <strong className={seats >= LONG_NUMBER ? own.long : undefined}>{seatsText(row, numbers)}</strong>
          {hasDistrictSeats && row.levelling > 0 && (
            <span className={own.note}>{words.levelled(numbers.count(row.levelling))}</span>
          )}
          {row.overhang > 0 && (
            <span className={own.note}>{words.overhung(numbers.count(row.overhang))}</span>
          )}
          {secure && secure.fewest < secure.most && (
            <span className={own.note} title={words.range}>
              {seatsText(secure, numbers)}
            </span>
          )}
        </td>
        <td>
          <input
            type="checkbox"
            className={own.member}
            checked={coalition.has(key)}
            aria-label={words.inCoalition(name)}
            title={words.inCoalition(name)}
            onChange={() => toggle(key)}
          />
        </td>
      </tr>
    );
  }

  return (
    <>
      <div className={styles.scroller}>
        <table
          className={mergeClasses(styles.table, own.table, isStacked && own.stacked)}
          aria-label={words.standings}
        >
          <thead>
            <tr>
              <th scope="col">{text.list}</th>
              <th scope="col">{text.parameters.votes}</th>
              <th scope="col" colSpan={2}>
                {text.parameters.seats}
              </th>
              <th scope="col" title={words.coalition} aria-label={words.coalition}>
                Σ&nbsp;
              </th>
            </tr>
          </thead>
          <tbody>{shown.map(line)}</tbody>
        </table>
      </div>
      {more}
    </>
  );
}
