import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { CellError, type ResultCell } from "../../functions";
import { cellAt, columnLetters, formatAddress } from "../../sheet";
import { textOf } from "../../text";
import { usePane } from "../context";
import { ruleOf, type Call } from "../call/call";
import { FormulaProblem } from "../ui/FormulaProblem";
import { Notice, Problem } from "../ui/Notice";
import { useStyles } from "../ui/styles";
import { useFirst } from "../ui/useFirst";
import { sumsKept, type Task } from "./draft";
import { fixed } from "./format";
import { isRounded, type Rounded } from "./outcome";

const FEW = 8;
const MOST_COLUMNS = 20;

const useOwnStyles = makeStyles({
  sums: {
    "& tfoot tr": { borderTop: `1px solid ${tokens.colorNeutralStrokeAccessible}` },
    "& tfoot th": { overflowWrap: "anywhere" },
  },
  wide: {
    fontSize: tokens.fontSizeBase200,
    "& tbody th, & tfoot th": {
      minWidth: 0,
      maxWidth: "96px",
      overflow: "hidden",
      textOverflow: "ellipsis",
      whiteSpace: "nowrap",
    },
  },
  // The rows' sums stay in sight while the figures scroll.
  pinned: {
    "& tr > :last-child": { position: "sticky", right: 0, backgroundColor: tokens.colorNeutralBackground1 },
  },
});

type Figure = ResultCell | undefined;

/** A row of the preview. */
interface Line {
  readonly name: string;
  readonly figures: readonly string[];
}

interface Layout {
  readonly heads: readonly string[];
  readonly lines: readonly Line[];
  readonly sums: readonly Line[];
  /** Its last column is what the user came for. */
  readonly stressesLast: boolean;
}

interface Words {
  readonly sum: string;
  readonly heads: readonly string[];
  given(figure: Figure): string;
  rounded(figure: Figure): string;
}

/** Undefined while any of them is open. */
function sumOf(figures: readonly Figure[]): number | undefined {
  return figures.every((figure) => typeof figure === "number")
    ? figures.reduce((sum, figure) => sum + figure, 0)
    : undefined;
}

/** Each value beside its result, and a sum for each group. */
function asList({ source, captions, given, cells, groups }: Rounded, words: Words): Layout {
  const [before, after] = [given.flat(), cells.flat()];
  const isRow = cells.length === 1;
  const names = (isRow ? captions.columns : captions.rows)?.texts;
  const nameOf = (at: number): string =>
    names?.[at] ||
    (source ? formatAddress(isRow ? cellAt(source, 0, at) : cellAt(source, at)) : String(at + 1));
  const line = (name: string, items: readonly number[]): Line => ({
    name,
    figures: [
      words.given(sumOf(items.map((at) => before[at]))),
      words.rounded(sumOf(items.map((at) => after[at]))),
    ],
  });
  const members = new Map<string, number[]>();
  after.forEach((_, at) => {
    const key = groups ? groups[at].key : words.sum;
    if (key) (members.get(key) ?? members.set(key, []).get(key))?.push(at);
  });
  return {
    heads: words.heads,
    lines: after.map((_, at) => line(nameOf(at), [at])),
    sums: [...members.values()].map((items) => line(`${words.sum} ${groups?.[items[0]].name ?? ""}`, items)),
    stressesLast: true,
  };
}

/** The results, with those sums at the edges that are kept. */
function asTable({ source, captions, cells }: Rounded, words: Words, groups?: string): Layout {
  const { hasRight, hasBelow } = sumsKept(groups);
  const cut = (texts: readonly string[]): string[] =>
    texts.length > MOST_COLUMNS ? [...texts.slice(0, MOST_COLUMNS), "…"] : [...texts];
  const line = (name: string, figures: readonly Figure[]): Line => ({
    name,
    figures: [...cut(figures.map(words.rounded)), ...(hasRight ? [words.rounded(sumOf(figures))] : [])],
  });
  const heads = cells[0].map(
    (_, at) => captions.columns?.texts[at] || columnLetters((source?.column ?? 0) + at),
  );
  return {
    heads: [...cut(heads), ...(hasRight ? [words.sum] : [])],
    lines: cells.map((row, at) => line(captions.rows?.texts[at] || String((source?.row ?? 0) + at + 1), row)),
    sums: hasBelow
      ? [
          line(
            words.sum,
            heads.map((_, at) => sumOf(cells.map((row) => row[at]))),
          ),
        ]
      : [],
    stressesLast: hasRight,
  };
}

function Table({ heads, lines, sums, stressesLast }: Layout): ReactElement {
  const { text } = usePane();
  const [styles, own] = [useStyles(), useOwnStyles()];
  const [shown, more] = useFirst(lines, FEW);
  const [shownSums, moreSums] = useFirst(sums, FEW);
  const row = ({ name, figures }: Line, at: number, isSum: boolean): ReactElement => (
    <tr key={at}>
      <th scope="row">{isSum ? <strong>{name}</strong> : name}</th>
      {figures.map((figure, column) => (
        <td key={column}>
          {isSum || (stressesLast && column === heads.length - 1) ? <strong>{figure}</strong> : figure}
        </td>
      ))}
    </tr>
  );
  return (
    <>
      <div className={styles.scroller} tabIndex={0} role="group" aria-label={text.setup.preview}>
        <table
          className={mergeClasses(
            styles.table,
            own.sums,
            heads.length > 2 && own.wide,
            stressesLast && own.pinned,
          )}
        >
          <thead>
            <tr>
              <td />
              {heads.map((head, at) => (
                <th key={at} scope="col">
                  {head}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>{shown.map((line, at) => row(line, at, false))}</tbody>
          <tfoot>{shownSums.map((line, at) => row(line, at, true))}</tfoot>
        </table>
      </div>
      {more}
      {moreSums}
    </>
  );
}

/** The preview of a task of rounding. */
export function Sums({ task, call, sheet }: { task: Task; call: Call; sheet: string }): ReactElement | null {
  const { screen, language, numbers } = usePane();
  const styles = useStyles();
  const text = textOf(language).rounding;
  const rounded = screen?.rounding?.outcome;
  if (!isRounded(rounded)) return <FormulaProblem problem={rounded} call={call} sheet={sheet} />;

  const { cells, places, isPercent, total } = rounded;
  const shown =
    (format: (value: number) => string) =>
    (figure: Figure): string =>
      typeof figure === "number" ? format(figure) : "?";
  const words = {
    sum: text.sum,
    heads: [text.given, text.tasks[task].heading],
    given: shown(numbers.count),
    rounded: shown(fixed(numbers, places, isPercent)),
  };
  const sum = sumOf(cells.flat());
  // Only the floats of this sum are in doubt, and they are good for twelve digits.
  const isOff = total !== undefined && sum !== undefined && Math.abs(sum - total) > 1e-12 * Math.abs(total);
  const isTable = cells.length > 1 && cells[0].length > 1;
  return (
    <>
      <Problem problem={cells.flat().find((cell) => cell instanceof CellError)} />
      {isOff && <Notice tone="warning">{text.offStep(words.rounded(sum))}</Notice>}
      <Table {...(isTable ? asTable(rounded, words, ruleOf(call, "groups")) : asList(rounded, words))} />
      {rounded.isByOrder && <p className={styles.hint}>{text.byOrder}</p>}
    </>
  );
}
