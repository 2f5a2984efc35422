import { HEADING, blockAt, cellAt, formatAddress, newSheet, type Entry } from "../../sheet";
import { textOf } from "../../text";
import { ALARM, checkOf } from "../count/check";
import { standingsIn, type Count } from "../count/count";
import { quote } from "../call/literals";
import { isArea, marksOf } from "../call/marks";
import { fullReference, qualified, sheetNameOf } from "../call/references";
import { Refusal } from "../state/refusal";
import type { Plan } from "../state/plan";
import type { Caption } from "./caption";
import { GREY, colourOf } from "./colours";
import { partySeatsOf } from "./party-seats";
import { keysOf, rowsOf } from "./rows";
import { inSeatingOrder } from "./seating";

const MOST_BARS = 24;
/** The row of the table's headings, under the title and the two lines of the caption. */
const TABLE_ROW = 4;

interface Look {
  readonly caption: Caption;
  readonly colours: Readonly<Record<string, string>>;
  readonly seating: readonly string[];
}

/** A formula that tells how far the count has come, and warns where the bars no longer hold all the seats. */
function statusFormula({ book, placed, language }: Count, missing: string, credit: string): string {
  const { live: words, count } = textOf(language);
  const away = (area: typeof placed.cell): string => fullReference(area, book.sheets);
  const votes = qualified(placed.call.parameters[0], sheetNameOf(placed.cell, book.sheets));
  const check = checkOf(book, placed.cell)?.cell;
  const [outstanding] = marksOf(book, placed.cell, "outstanding");
  const warning = (text: string): string => quote(`${ALARM} ${text} · `);
  const parts = [
    `IFERROR(IF(${missing}=0,"",${warning(words.native.outdated)}),${warning(words.undecided)})`,
    isArea(outstanding) && `IF(SUM(${away(outstanding)})>0,${quote(`${count.provisional} · `)},"")`,
    `${quote(`${words.votesCounted} `)}&FIXED(SUM(${votes}),0)`,
    check && `" · "&${away(check)}`,
    `IF(${credit}="",""," · "&${credit})`,
  ];
  // A linked title takes no more.
  return `=LEFT(${parts.filter(Boolean).join("&")},255)`;
}

/** A new sheet with the seats of each party in the whole house as formulas, and the host's own chart of them. */
export function insertExcelChart(count: Count, { caption, colours, seating }: Look): Plan {
  const { book, placed, language } = count;
  const { live: words, pane } = textOf(language);
  const standings = standingsIn(count);
  if (!standings) throw new Refusal(pane.problems.changed);
  const all = rowsOf(standings, undefined);
  const rows = inSeatingOrder(all.slice(0, MOST_BARS), seating);
  const hasOthers = rows.length < all.length;

  const corner = newSheet(words.native.sheet, book.sheets);
  const { sheet } = corner;
  const [subtitle, credit, head] = [1, 2, TABLE_ROW].map((row) => cellAt(corner, row));
  const [keys, seatsOf] = [keysOf(standings), partySeatsOf(count, standings)];
  const bars = rows.map(({ key, name }, at): Entry[] => [
    name,
    { formula: `=${seatsOf(keys.indexOf(key), formatAddress(cellAt(head, at + 1)))}` },
  ]);
  const spill = fullReference(placed.cell, book.sheets) + (standings.lists.length > 1 ? "#" : "");
  const beyond = (length: number): string =>
    `SUM(${spill})-SUM(${formatAddress({ ...cellAt(head, 1, 1), rows: length })})`;
  if (hasOthers) bars.push([words.native.others, { formula: `=${beyond(rows.length)}` }]);

  const credits = [caption.note, caption.source && words.sourceIs(caption.source)]
    .filter(Boolean)
    .join(" · ");
  const chart = {
    data: { ...head, rows: bars.length + 1, columns: 2 },
    title: corner,
    subtitle,
    colours: [...rows.map(({ key }) => colourOf(key, colours)), ...(hasOthers ? [GREY] : [])],
  };
  const longest = Math.max(...rows.map(({ name }) => name.length));
  return {
    writes: [
      { addSheet: sheet },
      blockAt(corner, [[caption.title]], {
        bold: true,
        columnWidth: Math.min(Math.max(90, longest * 6), 360),
      }),
      blockAt(subtitle, [
        [{ formula: statusFormula(count, beyond(bars.length), formatAddress(credit)) }],
        [credits],
      ]),
      blockAt(head, [[pane.list, pane.parameters.seats]], HEADING),
      blockAt(cellAt(head, 1), bars),
      { chart, at: cellAt(head, 0, 3) },
    ],
    done: words.native.inserted(sheet),
  };
}
