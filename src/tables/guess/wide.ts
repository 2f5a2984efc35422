import { best, distinct } from "../arrays";
import { byKey, chooseSeats, isPerDistrict } from "./figures";
import { figuresIn } from "../survey/kinds";
import { groupsLines, labellings, uniqueness, type LabelRoles } from "./labels";
import type { Reading } from "../reading";
import { examplesOf, seatsKnown, spotsOf, type Draft } from "./draft";
import { readLong } from "./long";

/** Several figures for each line: one for each district, or for each polling place. */
export function readWide(
  draft: Draft,
  counts: number[],
  labels: LabelRoles,
): Pick<Reading, "parts" | "merge"> {
  const { lines, fields, lineRoles, fieldRoles, doubts, lists, said } = draft;
  const headings = labellings(lines, counts).filter((one) => !one.says("remark"));
  const finest = best(
    headings,
    (one) => 2 * uniqueness(one) + one.wordy + Number(one.says("districts", "places")) / 4,
  );
  const coarser = best(
    headings.filter(
      (one) => one !== finest && groupsLines(one) && (one.says("districts") || one.share("districts") > 0.5),
    ),
    (one) => one.wordy + uniqueness(one),
  );
  const heads = finest ? spotsOf(lines[finest.index], counts) : [];

  const seatLines = chooseSeats(lines, counts, lists.length, false);
  const won = chooseSeats(fields, lists, counts.length, true);
  const seatsOnLine = seatLines.length > 0 && figuresIn(lines[seatLines[0]].spots, counts).length > 1;
  const grouped =
    coarser &&
    (seatsOnLine
      ? isPerDistrict(lines[seatLines[0]], byKey(counts, coarser.keys)) ||
        figuresIn(lines[seatLines[0]].spots, counts).length === distinct(coarser.keys)
      : seatsKnown(draft, spotsOf(lines[coarser.index], counts)));
  const known = !grouped && (seatsOnLine || won.length > 0 || seatsKnown(draft, heads));
  const waiting = counts.some((at) => figuresIn(fields[at].spots, lists).length === 0);
  const named = finest !== undefined && (finest.says("districts") || finest.share("districts") > 0.5);
  const looksLocal =
    finest?.says("places") ||
    (finest?.share("places") ?? 0) > 0.5 ||
    seatLines.length > 0 ||
    (waiting && !named);
  const parts = said.parts ?? (!known && (grouped || looksLocal) ? "places" : "districts");
  if (!known && !grouped)
    doubts.push({ about: "parts", choices: ["districts", "places", "one"], examples: examplesOf(heads) });
  if (parts === "one") {
    const long = readLong(draft, counts, labels);
    if (!doubts.some(({ about }) => about === "votes")) doubts.push({ about: "votes", fields: counts });
    return { ...long, parts };
  }

  counts.forEach((at) => (fieldRoles[at] = "votes"));
  seatLines.forEach((line) => (lineRoles[line] = "seats"));
  const total = parts === "places" && !grouped ? chooseSeats(fields, lists, counts.length, false) : won;
  if (seatLines.length === 0) total.forEach((at) => (fieldRoles[at] = "won"));
  if (finest) lineRoles[finest.index] = parts;
  if (coarser && parts === "places") {
    if (grouped) lineRoles[coarser.index] = "districts";
    doubts.push({
      about: "lines",
      why: "districts",
      lines: [coarser.index],
      choices: ["districts", "ignore"],
    });
  }
  const repeats = labels.names !== undefined && uniqueness(labels.names) < 0.8;
  if (repeats) doubts.push({ about: "merge" });
  return { parts, merge: repeats };
}
