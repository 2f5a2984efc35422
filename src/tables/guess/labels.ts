import { labelKey } from "../../functions/read/labels";
import { best, distinct, groupBy, indexesWhere, runsOf, shareOf } from "../arrays";
import { isFilled, isLabel, isText, textOf, type Spot } from "../grid";
import type { FieldRole } from "../reading";
import type { Strip } from "../survey/strip";
import type { Term } from "../words/vocabulary";
import { says, wordingOf } from "../words/words";

export const keyOf = (spot: Spot | undefined): string => (spot && isLabel(spot) ? labelKey(spot.value) : "");

/**
 * The labels at these places of a strip. A label that is written once for a group, as in merged cells, goes to
 * the blanks after it; a few blanks among names are just missing names, unless `always`.
 */
export function labelsAt(spots: Spot[], places: number[], always = false): Spot[] {
  const own = places.map((at) => spots[at]);
  // Blanks after the last label alone are the spare lines of a form.
  const inner = own.slice(0, own.map(isFilled).lastIndexOf(true));
  if (!always && inner.length > 0 && shareOf(inner, (spot) => !isFilled(spot)) < 0.4) return own;
  let last: Spot | undefined;
  const filled = spots.map((spot) => (spot.type === "empty" ? (last ?? spot) : (last = spot)));
  return places.map((at) => filled[at]);
}

/** A strip of labels, seen at the places where there are votes. */
export interface Labelling {
  readonly index: number;
  readonly keys: string[];
  /** Text makes better labels than numbers do, and names better ones than "Votes, Votes, Votes". */
  readonly wordy: number;
  says(...terms: Term[]): boolean;
  share(...terms: Term[]): number;
}

export function labellings(strips: Strip[], places: number[]): Labelling[] {
  return indexesWhere(strips, ({ kind }) => kind === "label" || kind === "id").flatMap((index) => {
    const { spots, titles } = strips[index];
    const labels = labelsAt(spots, places);
    const headed = (...terms: Term[]): boolean => titles.some((title) => says(title, ...terms));
    if (
      !places.some((at) => isLabel(spots[at])) &&
      distinct(labels) < 2 &&
      !headed("alliances", "sub-alliances")
    )
      return [];
    return {
      index,
      keys: labels.map(keyOf),
      wordy: shareOf(labels, (spot) => isText(spot) && !wordingOf(textOf(spot)).generic),
      says: headed,
      share: (...terms) => shareOf(labels, (spot) => says(textOf(spot), ...terms)),
    };
  });
}

/** The share of the places that these labellings, taken together, tell apart. */
export function uniqueness(...together: (Pick<Labelling, "keys"> | undefined)[]): number {
  const given = together.filter((one) => one !== undefined);
  const keys = given[0]?.keys.map((_, at) => given.map((one) => one.keys[at]).join("\n")) ?? [];
  return distinct(keys) / (keys.length || 1);
}

/** Whether many lists share their name with another of their district. Lines without a name do not count. */
export function namesRepeat(names: Labelling | undefined, districts?: Labelling): boolean {
  const keys = names?.keys.flatMap((key, at) => (key ? `${key}\n${districts?.keys[at]}` : [])) ?? [];
  return distinct(keys) < 0.8 * keys.length;
}

export const groupsLines = (labelling: Labelling): boolean =>
  distinct(labelling.keys) > 1 && uniqueness(labelling) <= 0.67;

export interface LabelRoles {
  readonly roles: Map<number, FieldRole>;
  readonly names?: Labelling;
  readonly districts?: Labelling;
  readonly places?: Labelling;
  /** Where the lists have other names in each district: the parties that they belong to. */
  readonly parties?: Labelling;
  /** No heading says that these are districts. */
  readonly unsure: boolean;
}

/** Finds the names, districts, polling places and alliances among the fields that hold labels. */
export function findLabelFields(fields: Strip[], lists: number[]): LabelRoles {
  const roles = new Map<number, FieldRole>();
  let open = labellings(fields, lists);
  for (const role of ["sub-alliances", "alliances", "exclude"] as const) {
    // "Party or alliance" heads the names.
    const found = open.filter((one) => one.says(role) && (open.length > 1 || one.keys.includes("")));
    if (found.length > 0) roles.set(found[0].index, role);
    open = open.filter((one) => !found.includes(one));
  }
  open = open.filter((one) => !one.says("remark") && (distinct(one.keys) > 1 || open.length === 1));

  const isArea = (one: Labelling): boolean => one.says("districts", "places") && !one.says("names");
  const sorted = (one: Labelling): number => distinct(one.keys) / runsOf(one.keys, (a, b) => a === b).length;
  const nameScore = (one: Labelling): number =>
    3 * Number(one.says("names")) -
    3 * Number(isArea(one)) +
    4 * one.wordy +
    one.share("party") -
    2 * one.share("districts", "places") -
    (groupsLines(one) ? sorted(one) : 0) +
    uniqueness(one) / 2;
  // The best pair comes first, since a list's name need only be unique within its district.
  const first = best(open, nameScore);
  const groupings = open.filter((one) => one !== first && groupsLines(one) && !one.says("names"));
  const recur = first !== undefined && uniqueness(first) < 0.9;
  const areaScore = (one: Labelling): number =>
    4 * Number(one.says("districts")) + 2 * Number(isArea(one)) + 2 * uniqueness(one, first) + one.wordy / 2;
  const districts = best(
    groupings.filter((one) => (recur && uniqueness(one, first) > uniqueness(first)) || one.says("districts")),
    areaScore,
  );
  const rivals = open.filter(
    (one) => one === first || (one.says("names") && first?.says("names") && one.wordy > 0.5),
  );
  const names = best(rivals, (one) => uniqueness(one, districts) + one.wordy / 10);
  const finer = groupings.filter(
    (one) => one !== districts && uniqueness(one, districts, names) > uniqueness(districts, names) + 0.1,
  );
  const places = districts && best(finer, (one) => uniqueness(one, districts, names) + one.wordy / 10);
  const parties = rivals.find(
    (one) => one.wordy > 0.5 && 2 * distinct(one.keys) <= distinct(names?.keys ?? []),
  );

  if (names) roles.set(names.index, "names");
  if (districts) roles.set(districts.index, "districts");
  if (places) roles.set(places.index, "places");
  return {
    roles,
    names,
    districts,
    places,
    parties,
    unsure: districts !== undefined && !(recur && isArea(districts)),
  };
}

/** The label of a line that heads the lists after it. */
export function headingOf(line: Spot[]): Spot | undefined {
  return line.find((spot) => isText(spot) && !wordingOf(textOf(spot)).generic);
}

/** The lines that head each district, where the same names come again and again in one column. */
export function findSections(
  lines: Strip[],
  lists: number[],
  names: Labelling,
  counted: (line: number) => boolean,
): number[] {
  const keys = new Map(lists.map((line, at) => [line, names.keys[at]]));
  const times = new Map(groupBy(names.keys, (key) => key).map((group) => [group[0], group.length]));
  const heads = (line: number): boolean => {
    const heading = headingOf(lines[line].spots);
    if (!heading || (keys.has(line) && (counted(line) || times.get(keys.get(line) ?? "") !== 1)))
      return false;
    return (
      !says(textOf(heading), "total") &&
      (keys.has(line) || ["label", "total", "seats"].includes(lines[line].kind))
    );
  };
  const members = lists.filter((line) => !heads(line));
  const sections = members.flatMap((line, at) => {
    for (let above = line - 1; above > (members[at - 1] ?? -1); above--) if (heads(above)) return above;
    return [];
  });
  const within = { keys: members.map((line) => String(sections.filter((section) => section < line).length)) };
  const own = { keys: members.map((line) => keys.get(line) ?? "") };
  const named = shareOf(sections, (line) =>
    says(textOf(headingOf(lines[line].spots) ?? lines[line].spots[0]), "districts"),
  );
  const explains = (uniqueness(own) < 0.9 || named > 0.5) && uniqueness(own, within) > 0.95;
  return sections.length > 1 && sections[0] < members[0] && explains ? sections : [];
}
