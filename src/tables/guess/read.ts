import { groupBy, indexesWhere } from "../arrays";
import { findDirection } from "./direction";
import { textOf, type Grid, type Spot } from "../grid";
import { findLabelFields, labelsAt, uniqueness } from "./labels";
import type { Corrections, Question, Reading } from "../reading";
import { describe, type Strip } from "../survey/strip";
import { figureStrips, survey } from "../survey/survey";
import { areAlternatives } from "../survey/variants";
import { says, saysOnly } from "../words/words";
import type { Draft } from "./draft";
import { readLong } from "./long";
import { readWide } from "./wide";

/** Blank votes and "others" stand among the lists but win nothing. */
function markNonLists(draft: Draft, names: Spot[]): void {
  const blanks: number[] = [];
  draft.lists.forEach((line, at) => {
    const name = textOf(names[at]);
    if (says(name, "others")) draft.lineRoles[line] = "exclude";
    else if (saysOnly(name, "votes") && !says(name, "blank", "names")) draft.lineRoles[line] = "ignore";
    if (!says(name, "blank")) return;
    // Most laws take thresholds from the votes for lists alone; Spain's counts the blank ones too.
    draft.lineRoles[line] = /blanco/i.test(name) && /voto|en /i.test(name) ? "exclude" : "ignore";
    blanks.push(line);
  });
  if (blanks.length > 0)
    draft.doubts.push({ about: "lines", why: "blank", lines: blanks, choices: ["ignore", "exclude"] });
}

/** Turns the thin evidence about single rows and columns into questions. */
function doubtStrips({ lines, fields, doubts }: Draft, wide: boolean, lacksSeats: boolean): void {
  const whyOf = ({ kind, rival }: Strip): Question =>
    [kind, rival].includes("total") ? "total" : [kind, rival].includes("seats") ? "seats" : "other";
  const doubtful = indexesWhere(
    lines,
    ({ rival }) => rival !== undefined && (rival !== "seats" || lacksSeats),
  );
  for (const group of groupBy(
    doubtful,
    (at) => `${lines[at].kind} ${lines[at].rival} ${lines[at].titles.at(-1)}`,
  )) {
    const why = whyOf(lines[group[0]]);
    doubts.push({
      about: "lines",
      why,
      lines: group,
      choices: why === "seats" ? ["seats", "list", "ignore"] : ["ignore", "list"],
    });
  }
  for (const field of indexesWhere(
    fields,
    ({ kind, rival }) => rival !== undefined && rival !== "seats" && (wide || kind === "seats"),
  )) {
    const why = whyOf(fields[field]);
    doubts.push({
      about: "field",
      why,
      field,
      choices: why === "seats" ? ["won", "votes", "ignore"] : ["ignore", "votes"],
    });
  }
}

/** Guesses how a table is meant, and lets the user's corrections overrule the guess. */
export function readTable(
  table: Grid,
  said: Corrections = {},
  hasSeats: Draft["hasSeats"] = () => false,
): Reading | undefined {
  const found = survey(table);
  const guess = findDirection(found);
  const direction = said.direction ?? guess.direction;
  const [lines, fields] = direction === "down" ? [found.rows, found.columns] : [found.columns, found.rows];
  const [lists, counts] = [figureStrips(lines), figureStrips(fields)];
  if (lists.length === 0 || counts.length === 0) return undefined;

  const draft: Draft = {
    lines,
    fields,
    lists,
    said,
    hasSeats,
    lineRoles: lines.map(() => "ignore"),
    fieldRoles: fields.map(() => "ignore"),
    doubts: guess.sure ? [] : [{ about: "direction" }],
  };
  lists.forEach((line) => (draft.lineRoles[line] = "list"));
  const counted = new Set(counts);
  const labels = findLabelFields(
    fields.map((field, at) => (counted.has(at) ? { ...field, kind: "count" } : field)),
    lists,
  );
  labels.roles.forEach((role, field) => (draft.fieldRoles[field] = role));
  if (labels.names) markNonLists(draft, labelsAt(fields[labels.names.index].spots, lists));

  const worded = counts.some((at) => fields[at].titles.some((title) => says(title, "votes")));
  const long = labels.districts !== undefined && (worded || !labels.unsure || uniqueness(labels.names) < 0.9);
  const wide =
    counts.length > 1 &&
    !long &&
    ["count", "share"].includes(fields[counts[0]].kind) &&
    !areAlternatives(counts.map((at) => fields[at]));
  if (wide && labels.districts) draft.fieldRoles[labels.districts.index] = "ignore";
  const { parts, merge } = wide
    ? readWide(draft, counts, { ...labels, districts: undefined })
    : readLong(draft, counts, labels);
  doubtStrips(
    draft,
    wide,
    wide && parts === "districts" && draft.doubts.some(({ about }) => about === "parts"),
  );
  // To call a row or column polling places is to have them added up.
  const [placeLine, placeField] = [said.lines, said.fields].map((roles) =>
    Object.values(roles ?? {}).includes("places"),
  );
  return {
    direction,
    lines: draft.lineRoles.map((role, at) => said.lines?.[at] ?? role),
    fields: draft.fieldRoles.map((role, at) => said.fields?.[at] ?? role),
    parts: said.parts ?? (placeLine || placeField ? "places" : parts),
    merge: said.merge ?? (merge || placeField),
    doubts: draft.doubts,
    titles: { lines: lines.map(describe), fields: fields.map(describe) },
  };
}
