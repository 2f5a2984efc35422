import { isBlank, labelKey, labelText, type Cell } from "../../functions";
import { HEADING, blockAt, cellAt, formatAddress, newSheet, type Area, type Entry } from "../../sheet";
import { textOf } from "../../text";
import { newCall, printCall } from "../call/call";
import { quote } from "../call/literals";
import { marking } from "../call/marks";
import { fullReference } from "../call/references";
import { areaOf, cellsBehind, readValues, refer, type Scope } from "../call/resolve";
import { withPreset } from "../setup/presets";
import { Refusal } from "../state/refusal";
import type { Context, Plan } from "../state/plan";
import { checkCandidates, electedCall, electedWrites } from "./elected";
import type { Fields } from "./fields";

const COLUMNS = { list: 0, seats: 1, votes: 2, personal: 3, additional: 4, alliance: 5, subAlliance: 6 };

/** Votes beside the labels of their lists. */
interface Tally {
  readonly lists: Area;
  readonly votes: Area;
}

/** Excel's own sums pass over a number that is text, and match a label only as it is spelt. */
function checkExact(
  { lists, votes }: Tally,
  labels: Map<string, Cell>,
  scope: Scope,
  context: Context,
): void {
  const words = textOf(context.language).candidates;
  if (lists.columns > 1 || votes.columns > 1 || lists.rows !== votes.rows) throw new Refusal(words.columns);
  const names = readValues(lists, scope);
  readValues(votes, scope).forEach(([count], row) => {
    const [label] = names[row];
    if (typeof count !== "number" && !isBlank(count))
      throw new Refusal(words.notNumber(refer(cellAt(votes, row), scope)));
    const known = labels.get(labelKey(label));
    const isSame =
      typeof known === typeof label && String(known).toLowerCase() === String(label).toLowerCase();
    if (!isSame && (count || labelKey(label)))
      throw new Refusal(words.otherList(refer(cellAt(lists, row), scope), labelText(label)));
  });
}

/** Switzerland: each list's votes from its candidates' and its additional votes, the seats, and who is elected. */
export function insertListVotes(context: Context, from: string, fields: Fields): Plan {
  const { book, language } = context;
  const { candidates: words, pane, help } = textOf(language);
  const scope = { book, sheet: from };
  const personal = { lists: areaOf(fields.lists, scope), votes: areaOf(fields.votes, scope) };
  const pairs = fields.additional ? areaOf(fields.additional, scope) : undefined;
  if (pairs && pairs.columns !== 2) throw new Refusal(words.twoColumns);
  const additional = pairs && {
    lists: { ...pairs, columns: 1 },
    votes: { ...pairs, column: pairs.column + 1, columns: 1 },
  };
  const labels = new Map<string, Cell>();
  for (const [label] of readValues(personal.lists, scope))
    if (labelKey(label) && !labels.has(labelKey(label))) labels.set(labelKey(label), label);
  const candidates = checkCandidates(
    fields,
    [...labels.values()].map((label) => [label, 0]),
    scope,
    language,
  );
  for (const tally of [personal, ...(additional ? [additional] : [])])
    checkExact(tally, labels, scope, context);

  const { sheet } = newSheet(words.listSheet, book.sheets);
  const body = { sheet, row: 1, column: 0, rows: labels.size, columns: 1 };
  const at = (column: keyof typeof COLUMNS, row?: number): string =>
    formatAddress(
      row === undefined ? { ...body, column: COLUMNS[column] } : cellAt(body, row, COLUMNS[column]),
    );
  const away = (area: Area): string => fullReference(area, book.sheets);
  const sumFor = ({ lists, votes }: Tally, row: number): Entry => ({
    formula: `=SUMPRODUCT(--(${away(lists)}=${at("list", row)}),${away(votes)})`,
  });
  const house = cellsBehind(fields.seats, scope);
  const table = newCall(
    "APPORTION_Z",
    [at("votes"), house ? away(house) : fields.seats],
    [
      { option: "names", value: at("list") },
      { option: "alliances", value: at("alliance") },
      { option: "sub-alliances", value: at("subAlliance") },
    ],
  );
  const seats = { formula: printCall(withPreset(table, "ch-national-council", false), book.prefix) };
  const rows = [...labels.values()].map((label, row): Entry[] => [
    label,
    row === 0 ? seats : null,
    { formula: `=${at("personal", row)}+${at("additional", row)}` },
    sumFor(personal, row),
    additional ? sumFor(additional, row) : null,
  ]);
  const { options } = help;
  const headings = [
    pane.list,
    pane.parameters.seats,
    pane.parameters.votes,
    words.fields.votes,
    words.additional,
    options.alliances.label,
    options["sub-alliances"].label,
  ];
  const lost = `=IF(SUM(${at("personal")})=SUM(${away(personal.votes)}),"",${quote(words.lost)})`;
  const cell = cellAt(body, 0, COLUMNS.seats);
  const corner = cellAt(body, -1, headings.length + 1);
  const elected = electedCall(fields, formatAddress({ ...body, columns: 2 }), scope, language);
  return {
    writes: [
      { addSheet: sheet },
      blockAt(cellAt(body, -1), [headings], { ...HEADING, columnWidth: 100 }),
      blockAt(body, rows),
      blockAt(cellAt(body, labels.size + 1), [[{ formula: lost }]], { bold: true, colour: "#b10e1c" }),
      ...electedWrites(elected, corner, candidates, context),
      ...marking(book, cell, { system: "ch-national-council", elected: corner }),
      { select: cell },
    ],
    next: (state) => ({ ...state, view: "live" }),
  };
}
