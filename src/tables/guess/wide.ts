import { best, count, distinct, shareOf } from "../arrays";
import { byKey, chooseSeats, isPerDistrict } from "./figures";
import { isFigure } from "../grid";
import { figuresIn } from "../survey/kinds";
import { groupsLines, labellings, namesRepeat, uniqueness, type Labelling, type LabelRoles } from "./labels";
import type { Reading } from "../reading";
import { examplesOf, seatsKnown, spotsOf, type Draft } from "./draft";
import { readLong } from "./long";

/** How well a line of labels tells the fields of votes apart. */
function fineness(labels: Labelling): number {
  const blanks = shareOf(labels.keys, (key) => key === "");
  return 2 * uniqueness(labels) - blanks + labels.wordy + Number(labels.says("districts", "places")) / 4;
}

const areCalled = (labels: Labelling | undefined, term: "districts" | "places"): boolean =>
  labels !== undefined && (labels.says(term) || labels.share(term) > 0.5);

/** Several figures for each line: one for each district, or for each polling place. */
export function readWide(
  draft: Draft,
  counts: number[],
  labels: LabelRoles,
): Pick<Reading, "parts" | "merge"> {
  const { lines, fields, lineRoles, fieldRoles, doubts, lists, said } = draft;
  const headings = labellings(lines, counts).filter((one) => !one.says("remark"));
  const finest = best(headings, fineness);
  const coarser = best(
    headings.filter((one) => one !== finest && groupsLines(one) && areCalled(one, "districts")),
    (one) => one.wordy + uniqueness(one),
  );
  const heads = finest ? spotsOf(lines[finest.index], counts) : [];

  const seatLines = chooseSeats(lines, counts, lists.length, false);
  const won = chooseSeats(fields, lists, counts.length, true);
  const seatsOnLine = seatLines.length > 0 && figuresIn(lines[seatLines[0]].spots, counts).length > 1;
  // Places lie within districts where the seats are given for each group of them.
  const grouped =
    coarser &&
    (seatsOnLine
      ? isPerDistrict(lines[seatLines[0]], byKey(counts, coarser.keys)) ||
        figuresIn(lines[seatLines[0]].spots, counts).length === distinct(coarser.keys)
      : seatsKnown(draft, spotsOf(lines[coarser.index], counts)));
  const known = !grouped && (seatsOnLine || won.length > 0 || seatsKnown(draft, heads));
  const waiting = counts.some((at) => figuresIn(fields[at].spots, lists).length === 0);
  const looksLocal =
    areCalled(finest, "places") || seatLines.length > 0 || (waiting && !areCalled(finest, "districts"));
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
  const isHouseSize = total.length === 1 && count(fields[total[0]].spots, isFigure) === 1;
  if (seatLines.length === 0) total.forEach((at) => (fieldRoles[at] = isHouseSize ? "seats" : "won"));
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
  const repeats = namesRepeat(labels.names);
  if (repeats) doubts.push({ about: "merge" });
  return { parts, merge: repeats };
}
