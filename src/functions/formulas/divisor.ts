import { ApportionmentError, explain, fifteenDigits, type DivisorRange, type Section } from "../../core";
import { messages, protocolText } from "../../text/formulas";
import type { Call } from "../call";
import type { Result, ResultCell } from "../cell";
import { Refusal } from "../errors/refusal";
import { tieError } from "../errors/ties";
import { readElection } from "../input/read";
import { checkResultSize } from "../spill";

/** The innermost first. */
const LEVELS = ["subAlliance", "alliance", "district"] as const;

function cellsOfRange({ divisor, lowest, highest }: DivisorRange): ResultCell[] {
  return [divisor, lowest, highest].map((value) => (Number.isFinite(value) ? fifteenDigits(value) : ""));
}

/** APPORTION_DIVISOR. */
export function divisor(call: Call): Result {
  const { counts, seats, method, rules, layout, naming } = readElection(call);
  checkResultSize(5 * seats.length);
  const rule = method === "dutch-council" ? method : rules.levellingSeats !== undefined && "levellingSeats";
  if (rule) throw new ApportionmentError({ code: "no-divisor", rule });
  const { outcome, sections, cells, course } = explain(counts, seats, method, rules);
  if (course && !outcome.seats) return tieError(call, outcome.ties[0]);
  if (sections.length === 0 && !(cells && rules.partySeats))
    throw new Refusal((text) => text.problems["no-seats"]);
  const tieOf = new Map(outcome.ties.flatMap((tie) => tie.lists.map((list) => [list, tie])));

  // In an open tie no divisor gives one result. The ends of its range, which then meet, are still shown.
  const rowOf = (section: Section): ResultCell[] => {
    const [quoted, ...range] = cellsOfRange(section.divisor());
    const { fewest, most } = section.result;
    const tied = section.participants.find((_, position) => fewest[position] < most[position]);
    const tie = tied?.lists.map((list) => tieOf.get(list)).find(Boolean);
    return [tie ? tieError(call, tie) : quoted, ...range];
  };
  if (layout.kind === "contest" && !rules.alliances && sections.length > 0) return [rowOf(sections[0])];

  const [words, text] = [protocolText[call.language], messages[call.language]];
  const { heads, levels } = words;
  const rows: ResultCell[][] = sections.map((section) => {
    const level = LEVELS.find((each) => section.place[each] !== undefined) ?? "house";
    const hanging =
      sections.length > 1 && level !== "district" && outcome.ties.length > 0
        ? [words.seats(section.seats)]
        : [];
    return [levels[level], [...naming.place(text, section.place), ...hanging].join(", "), ...rowOf(section)];
  });
  if (method === "biproportional") {
    if (!cells) return tieError(call, outcome.ties[0] ?? { lists: [], seats: 0 });
    const { districts, parties } = cells();
    districts.forEach(
      (range, index) =>
        range && rows.push([levels.district, naming.district(text, index), ...cellsOfRange(range)]),
    );
    parties.forEach(
      (range, index) => range && rows.push([levels.party, naming.party(text, index), ...cellsOfRange(range)]),
    );
  }
  checkResultSize(5 * (rows.length + 1));
  return [[heads.level, heads.name, heads.divisor, heads.lowest, heads.highest], ...rows];
}
