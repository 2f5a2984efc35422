import { groupBy, indexesWhere, shareOf } from "../arrays";
import { byKey, chooseSeats, chooseVotes, isPerDistrict } from "./figures";
import { isFigure, textOf } from "../grid";
import { findSections, headingOf, namesRepeat, uniqueness, type LabelRoles } from "./labels";
import type { Parts, Reading } from "../reading";
import { says } from "../words/words";
import { examplesOf, seatsKnown, spotsOf, type Draft } from "./draft";

/** One figure for each line: one contest, or the long layout. */
export function readLong(
  draft: Draft,
  counts: number[],
  labels: LabelRoles,
): Pick<Reading, "parts" | "merge"> {
  const { lines, fields, lineRoles, fieldRoles, doubts, said } = draft;
  const { names, districts, places, parties } = labels;
  const counted = (line: number): boolean => counts.some((at) => isFigure(lines[line].spots[at]));
  const sections = names && !districts ? findSections(lines, draft.lists, names, counted) : [];
  const lists = draft.lists.filter((line) => !sections.includes(line));
  const groups = districts
    ? byKey(lists, districts.keys)
    : groupBy(lists, (line) => sections.filter((at) => at < line).length);

  const { votes: likeliest, rivals } = chooseVotes(fields, counts, groups);
  const votes = said.votes ?? likeliest;
  fieldRoles[votes] = "votes";
  if (rivals.length > 0) doubts.push({ about: "votes", fields: rivals });

  const [seats] = chooseSeats(fields, lists, 1, false).filter((at) => at !== votes);
  if (seats !== undefined) {
    const perDistrict = isPerDistrict(fields[seats], groups);
    fieldRoles[seats] = perDistrict ? "seats" : "won";
    if (perDistrict && lists.length < 4)
      doubts.push({ about: "field", why: "seats", field: seats, choices: ["seats", "won"] });
    const levelling = fields.findIndex(({ kind }) => kind === "levelling");
    const extra = lists.map((line) => fields[levelling]?.spots[line].number ?? 0);
    if (
      !perDistrict &&
      extra.some(Boolean) &&
      lists.every((line, at) => extra[at] <= fields[seats].spots[line].number)
    ) {
      fieldRoles[levelling] = "levelling";
      doubts.push({ about: "field", why: "levelling", field: levelling, choices: ["levelling", "ignore"] });
    }
  }
  const seatLines = indexesWhere(lines, ({ kind, spots }) => kind === "seats" && spots.some(isFigure));
  (groups.length > 1 ? seatLines : chooseSeats(lines, [votes], 1, false)).forEach(
    (line) => (lineRoles[line] = "seats"),
  );

  let parts: Parts | undefined;
  if (groups.length > 1) {
    const heads = districts
      ? spotsOf(
          fields[districts.index],
          groups.map(([line]) => line),
        )
      : sections.flatMap((line) => headingOf(lines[line].spots) ?? []);
    const known = seats !== undefined || seatLines.length > 1 || seatsKnown(draft, heads);
    const looksLocal =
      districts?.says("places") ?? shareOf(heads, (spot) => says(textOf(spot), "places")) > 0.5;
    parts = said.parts === "places" || (!said.parts && !known && looksLocal) ? "places" : "districts";
    if (!known && !places)
      doubts.push({ about: "parts", choices: ["districts", "places"], examples: examplesOf(heads) });
    if (districts && !known && (places || (labels.unsure && uniqueness(names) >= 0.9))) {
      doubts.push({
        about: "field",
        why: "districts",
        field: districts.index,
        choices: ["districts", "ignore"],
      });
    }
    if (districts && parts === "places") fieldRoles[districts.index] = places ? "ignore" : "places";
    for (const line of sections) lineRoles[line] = parts;
  }
  const repeats = sections.length === 0 && namesRepeat(names, districts);
  if (repeats && !places) doubts.push({ about: "merge" });
  if (names && parties && parts === "districts" && !repeats)
    doubts.push({ about: "names", fields: [names.index, parties.index] });
  return { parts, merge: parts === "places" || repeats };
}
