import { CellError, evaluate, type Standings } from "../../functions";
import {
  FILL,
  HEADING,
  blockAt,
  cellAt,
  formatAddress,
  newSheet,
  sizeOf,
  type Area,
  type Entry,
  type Write,
} from "../../sheet";
import { textOf } from "../../text";
import { protocolText } from "../../text/formulas";
import type { Language } from "../../text/languages";
import { standingsIn } from "../count/count";
import { countIn } from "../count/status";
import { newCall, printCall, ruleOf, type Call } from "../call/call";
import { readLabelled } from "../call/labels";
import { quote } from "../call/literals";
import { marking } from "../call/marks";
import { scopeOf, type Placed } from "../call/placed";
import { awayFrom, fullReference, sheetNameOf } from "../call/references";
import { areaOf, cellsBehind, valuesOf, type Scope } from "../call/resolve";
import { Refusal } from "../state/refusal";
import type { Context, Plan } from "../state/plan";
import type { Fields } from "./fields";

/** The candidates' columns, as another sheet refers to them. */
export function electedCall(fields: Fields, listSeats: string, scope: Scope, language: Language): Call {
  const away = (field: string): string => fullReference(areaOf(field, scope), scope.book.sheets);
  return newCall(
    "APPORTION_ELECTED",
    [away(fields.votes), away(fields.lists), listSeats],
    [
      { option: "names", value: away(fields.names) },
      ...(fields.districts ? [{ option: "districts", value: away(fields.districts) } as const] : []),
      { option: "show", value: quote("order") },
      ...(language === "en" ? [] : [{ option: "language", value: quote(language) } as const]),
    ],
  );
}

/** Refuses, with the function's own message, what would only show an error in the sheet. */
export function checkCandidates(
  fields: Fields,
  listSeats: unknown[][],
  scope: Scope,
  language: Language,
): number {
  const [votes, lists, names, districts] = [fields.votes, fields.lists, fields.names, fields.districts].map(
    (field) => valuesOf(field, scope),
  );
  const options = ["names", names, ...(districts ? ["districts", districts] : [])];
  const result = evaluate("APPORTION_ELECTED", [votes, lists, listSeats, options], language);
  if (result instanceof CellError) throw new Refusal(result.message);
  return sizeOf(areaOf(fields.votes, scope));
}

/** The table of those elected, with its look. */
export function electedWrites(
  call: Call,
  corner: Area,
  candidates: number,
  { book, language }: Context,
): Write[] {
  const widths = [...(ruleOf(call, "districts") ? [110] : []), 110, 44, 170, 70, 100];
  const table = { ...corner, rows: candidates + 1, columns: widths.length };
  const status = `$${formatAddress(cellAt(corner, 0, widths.length - 1))}`;
  return [
    blockAt(corner, [[{ formula: printCall(call, book.prefix) }]]),
    { format: { ...table, rows: 1 }, style: HEADING },
    {
      format: table,
      style: { when: `=${status}=${quote(protocolText[language].elected)}`, bold: true, fill: FILL },
    },
    ...widths.map((columnWidth, column) => ({ format: cellAt(corner, 0, column), style: { columnWidth } })),
  ];
}

/** Each list's labels and seats by reference, so that they follow the count, the rules and a sorting. */
function seatRows(placed: Placed, labelled: Call, standings: Standings, scope: Scope): Entry[][] | undefined {
  const link = (area: Area): Entry => ({ formula: `=${fullReference(area, scope.book.sheets)}` });
  if (ruleOf(placed.call, "by") !== undefined) {
    const [spill] = scope.book.spills([placed.cell]);
    return Array.from({ length: spill.rows }, (_, row) =>
      [0, 1].map((column) => link(cellAt(spill, row, column))),
    );
  }
  const options = standings.layout === "contest" ? (["names"] as const) : (["districts", "names"] as const);
  const labels = options.flatMap((option) => cellsBehind(ruleOf(labelled, option), scope) ?? []);
  if (labels.length < options.length) return undefined;
  return standings.lists.map(({ row, column }, list) => {
    const labelIn = (area: Area): Area => {
      const isLine = area.rows === 1 || area.columns === 1;
      const [down, across] = isLine && standings.layout !== "wide" ? [list, list] : [row, column];
      return cellAt(area, area.rows > 1 ? down : 0, area.columns > 1 ? across : 0);
    };
    return [...labels.map(labelIn), cellAt(placed.cell, row, column)].map(link);
  });
}

/** Who is elected and the substitutes in order, live on a new sheet. */
export function insertElected(context: Context, id: number, fields: Fields, isDutch: boolean): Plan {
  const { book, language } = context;
  const { candidates: words, pane } = textOf(language);
  const count = countIn(context, id);
  const { placed } = count;
  const standings = standingsIn(count);
  const scope = scopeOf(book, placed);
  if (!standings) throw new Refusal(words.noSeats);
  const rows = seatRows(placed, readLabelled(placed.call, scope).call, standings, scope);
  if (!rows) throw new Refusal(words.noNames);
  const known =
    rows[0].length === 3
      ? standings.lists.map(({ district, name, fewest }) => [
          standings.districts[district].name,
          name,
          fewest,
        ])
      : standings.parties.map(({ name, fewest }) => [name, fewest]);
  const candidates = checkCandidates(fields, known, scope, language);

  const corner = newSheet(words.sheet, book.sheets);
  const { sheet } = corner;
  const seats = blockAt(cellAt(corner, 3, 7), rows);
  const threshold = cellAt(corner, 3, 11);
  const call = electedCall(fields, formatAddress(seats.area), scope, language);
  const home = sheetNameOf(placed.cell, book.sheets);
  const house = awayFrom(home, placed.call).parameters[1];
  const dutch = `=SUM(${call.parameters[0]})/SUM(${house})/IF(SUM(${house})<19,2,4)`;
  const preference = { option: "preference threshold", value: formatAddress(threshold) } as const;
  const headings = [pane.district, pane.list, pane.parameters.seats].slice(-rows[0].length);
  return {
    writes: [
      { addSheet: sheet },
      blockAt(corner, [[`${words.sheet} · ${home}`]], { bold: true }),
      blockAt(cellAt(seats.area, -1), [headings], { ...HEADING, columnWidth: 96 }),
      seats,
      ...(isDutch
        ? [
            blockAt(cellAt(threshold, -1), [[textOf(language).help.options["preference threshold"].label]], {
              ...HEADING,
              columnWidth: 140,
            }),
            blockAt(threshold, [[{ formula: dutch }]], { numberFormat: "0.00" }),
          ]
        : []),
      ...electedWrites(
        isDutch ? { ...call, rules: [...call.rules, preference] } : call,
        cellAt(corner, 2),
        candidates,
        context,
      ),
      ...marking(book, placed.cell, { elected: cellAt(corner, 2) }),
    ],
    done: pane.outputs.inserted(sheet),
  };
}
