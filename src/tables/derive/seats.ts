import type { Area } from "../../sheet/workbook";
import { distinct, sum } from "../arrays";
import type { Contests, Part, View } from "./contests";
import { areaOf, isFigure, textOf, type Grid, type Spot } from "../grid";
import { keyOf } from "../guess/labels";
import { constant, type Formulas, type Live } from "./live";
import { isList } from "../reading";
import { findHouseSize, findSeatTable, readSeatRange } from "./seat-table";
import { seatsInLabel } from "../words/words";

/** Where the user says the districts' seats are. Typed seats go by `districtKey`. */
export type SeatsChoice =
  | { readonly from: "table" }
  | { readonly from: "range"; readonly address?: string; readonly cells?: Grid }
  | { readonly from: "typed"; readonly typed: Readonly<Record<string, number | "">> };

export interface Seats {
  readonly from: SeatsChoice["from"];
  /** For each district; a blank waits to be typed. */
  readonly cells: Live[];
  /** The districts' names in a separate table of seats. */
  readonly labels?: (Spot | undefined)[];
  readonly area?: Area;
}

export const districtKey = ({ label, fields }: Part): string => keyOf(label) || `#${fields[0]}`;

/** For each district, the lines that are no lists but stand with it: its heading, its subtotal, its seats. */
function attachedLines(view: View, districts: Part[]): number[][] {
  const owner = new Map(districts.flatMap(({ lines }, at) => lines.map((line) => [line, at] as const)));
  const byKey = new Map(districts.map(({ label }, at) => [keyOf(label), at]));
  const [field] = view.fieldsOf("districts");
  const attached = districts.map((): number[] => []);
  let current = districts.length === 1 ? 0 : -1;
  view.lines.forEach((spots, line) => {
    const heads = view.reading.lines[line] === "districts";
    const named = (heads ? spots : spots.slice(field, field === undefined ? 0 : field + 1))
      .map(keyOf)
      .find((key) => key && byKey.has(key));
    current = owner.get(line) ?? byKey.get(named ?? "\n") ?? current;
    if (!isList(view.reading.lines[line])) attached[current]?.push(line);
  });
  return attached;
}

function seatsInTable(view: View, { layout, districts }: Contests, formulas: Formulas): (Live | undefined)[] {
  const [votes, given, won, levelling] = (["votes", "seats", "won", "levelling"] as const).map(view.fieldsOf);
  const seatLines = view.linesOf("seats");
  const attached = layout === "wide" ? districts.map(() => seatLines) : attachedLines(view, districts);
  /** One figure, be it given once or repeated; different ones add up. */
  const stated = (spots: Spot[]): Live | undefined => {
    const figures = spots.filter(isFigure);
    if (figures.length === 0) return undefined;
    return distinct(figures.map(({ number }) => number)) === 1
      ? formulas.figure(figures[0])
      : formulas.seats(spots);
  };

  return districts.map(({ lines, fields }, at) => {
    const own = attached[at].filter((line) => seatLines.includes(line));
    if (own.length > 1 && layout === "wide") return formulas.seats(view.spotsAt(own, fields));
    if (own.length > 0 && layout === "wide")
      return stated(view.spotsAt(own, fields)) ?? formulas.figure(view.lines[own[0]][fields[0]]);
    if (own.length > 1) return formulas.seats(view.spotsAt(own, fields));
    if (own.length > 0) return stated(view.spotsAt(own, fields)) ?? stated(view.lines[own[0]]);

    const paired = (all: number[]): number[] =>
      layout !== "wide"
        ? all
        : all.length === votes.length
          ? fields.map((field) => all[votes.indexOf(field)])
          : [];
    const beside = view.spotsAt(attached[at], paired([...given, ...won])).filter(isFigure);
    if (given.length > 0) return stated(view.spotsAt(lines, paired(given))) ?? stated(beside.slice(0, 1));
    const [spots, less] = [won, levelling].map((all) => view.spotsAt(lines, paired(all)));
    if (spots.some(isFigure)) {
      const total = beside.find(({ number }) => number === sum(spots.map((spot) => spot.number)));
      return total && layout === "one" && less.length === 0
        ? formulas.figure(total)
        : formulas.seats(spots, less);
    }
    const headings = attached[at].filter(
      (line) => layout === "long" && view.reading.lines[line] === "districts",
    );
    const worded = headings
      .flatMap((line) => view.lines[line])
      .filter((spot) => isFigure(spot) && seatsInLabel(textOf(spot)));
    return stated([...beside, ...worded].slice(0, 1));
  });
}

/** The seats of each district: as the user chose, or else from the table, from one nearby, or to be typed. */
export function seatsOf(
  view: View,
  contests: Contests,
  sheet: Grid,
  formulas: Formulas,
  choice?: SeatsChoice,
): Seats | undefined {
  const { layout, districts } = contests;
  const table = areaOf(view.spotsAt([0, view.lists[view.lists.length - 1]], [0, view.fields.length - 1]));
  const own = seatsInTable(view, contests, formulas);
  if (layout === "one") {
    const house = own[0] ? undefined : findHouseSize(sheet, table);
    const cell = own[0] ?? (house && formulas.figure(house));
    return cell && { from: "table", cells: [cell] };
  }

  const blank = constant("");
  if (choice ? choice.from === "table" : own.some(Boolean))
    return { from: "table", cells: own.map((cell) => cell ?? blank) };
  const labels = districts.map(({ label }) => label);
  const range = choice?.from === "range" ? choice.cells : undefined;
  const entries =
    choice?.from === "typed"
      ? undefined
      : range
        ? readSeatRange(range, labels)
        : findSeatTable(sheet, table, labels);
  if (entries || choice?.from === "range") {
    const spots = entries?.flatMap((entry) => (entry ? [entry.label ?? entry.seats, entry.seats] : []));
    return {
      from: "range",
      cells: districts.map((_, at) => (entries?.[at] ? formulas.figure(entries[at].seats) : blank)),
      labels: entries?.map((entry) => entry?.label),
      area: spots && areaOf(spots),
    };
  }
  const typed = choice?.from === "typed" ? choice.typed : {};
  const seatsFor = (district: Part): number | "" =>
    Object.hasOwn(typed, districtKey(district))
      ? typed[districtKey(district)]
      : (seatsInLabel(district.label ? textOf(district.label) : "") ?? "");
  return { from: "typed", cells: districts.map((district) => constant(seatsFor(district))) };
}
