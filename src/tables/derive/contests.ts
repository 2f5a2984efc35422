import { groupBy, indexesWhere } from "../arrays";
import { isFilled, isText, transpose, type Grid, type Spot } from "../grid";
import { headingOf, keyOf, labelsAt } from "../guess/labels";
import { isList, type FieldRole, type LineRole, type Reading } from "../reading";

/** A table turned so that its lines are rows, with the roles of its lines and fields. */
export class View {
  readonly lines: Grid;
  readonly fields: Grid;
  readonly lists: number[];

  constructor(
    table: Grid,
    readonly reading: Reading,
  ) {
    [this.lines, this.fields] =
      reading.direction === "down" ? [table, transpose(table)] : [transpose(table), table];
    this.lists = indexesWhere(reading.lines, isList);
  }

  linesOf = (role: LineRole): number[] => indexesWhere(this.reading.lines, (one) => one === role);
  fieldsOf = (role: FieldRole): number[] => indexesWhere(this.reading.fields, (one) => one === role);

  spotsAt(lines: number[], fields: number[]): Spot[] {
    const spots: Spot[] = [];
    for (const field of fields) for (const line of lines) spots.push(this.lines[line][field]);
    return spots;
  }

  /** For each line of a list, its label in the field with this role. */
  labelsOf(role: FieldRole): Map<number, Spot> | undefined {
    const [field] = this.fieldsOf(role);
    if (field === undefined) return undefined;
    const spots = this.fields[field];
    const carries = role === "names" || role === "districts" || role === "places";
    const labels = carries
      ? labelsAt(spots, this.lists, role !== "names")
      : this.lists.map((line) => spots[line]);
    return new Map(this.lists.map((line, at) => [line, labels[at]]));
  }

  /** For each line of a list, its district or polling place: from a field, or from the line that heads it. */
  areasOf(role: "districts" | "places"): Map<number, Spot> | undefined {
    const sections =
      this.fieldsOf("votes").length === 1 && this.reading.parts !== "one" ? this.linesOf(role) : [];
    if (sections.length < 2 || this.fieldsOf(role).length > 0) return this.labelsOf(role);
    const heads = sections.map(
      (line) => headingOf(this.lines[line]) ?? this.lines[line].find(isFilled) ?? this.lines[line][0],
    );
    const sectionOf = (line: number): number =>
      Math.max(0, sections.filter((section) => section < line).length - 1);
    return new Map(this.lists.map((line) => [line, heads[sectionOf(line)]]));
  }

  /** The labels that a line with this role gives to the fields of votes. */
  headingsOf(role: "districts" | "places"): Spot[] | undefined {
    const [line] = this.linesOf(role);
    return line === undefined
      ? undefined
      : labelsAt(this.lines[line], this.fieldsOf("votes"), role === "districts");
  }
}

/** A district or a polling place: the part of the table that holds its votes. */
export interface Part {
  readonly label?: Spot;
  readonly lines: number[];
  readonly fields: number[];
}

export interface Contests {
  readonly layout: "one" | "wide" | "long";
  /** For each list, the lines that add up to it. */
  readonly lists: number[][];
  readonly districts: Part[];
  /** Empty unless polling places are added up. */
  readonly places: Part[];
}

function placesOf(view: View, votes: number[], districts: Map<number, Spot> | undefined): Part[] {
  const places = view.areasOf("places");
  if (places) {
    const groups = groupBy(
      view.lists,
      (line) => `${keyOf(districts?.get(line))}\n${keyOf(places.get(line))}`,
    );
    return view.reading.merge
      ? groups.map((lines) => ({ label: places.get(lines[0]), lines, fields: votes }))
      : [];
  }
  if (view.reading.parts !== "places" || votes.length < 2) return [];
  const labels = view.headingsOf("places");
  return votes.map((field, at) => ({ label: labels?.[at], lines: view.lists, fields: [field] }));
}

/** Gathers the lines into lists, and lines or fields into districts. */
export function contestsOf(view: View): Contests {
  const votes = view.fieldsOf("votes");
  const [names, areas] = [view.labelsOf("names"), view.areasOf("districts")];
  const identity = (line: number): string | number =>
    view.reading.merge && keyOf(names?.get(line))
      ? `${keyOf(areas?.get(line))}\n${keyOf(names?.get(line))}`
      : line;
  const lists = groupBy(view.lists, identity);
  const places = placesOf(view, votes, areas);

  let districts: Part[] = [{ lines: view.lists, fields: votes }];
  if (areas) {
    const groups = groupBy(view.lists, (line) => keyOf(areas.get(line)));
    districts = groups.map((lines) => ({ label: areas.get(lines[0]), lines, fields: votes }));
  } else if (votes.length > 1) {
    const labels = view.headingsOf("districts");
    const pooled = view.reading.parts === "places";
    const groups = groupBy([...votes.keys()], (at) => keyOf(labels?.[at]) || (pooled ? "" : at));
    districts = groups.map((group) => ({
      label: labels?.[group[0]],
      lines: view.lists,
      fields: group.map((at) => votes[at]),
    }));
  }
  return { layout: districts.length < 2 ? "one" : areas ? "long" : "wide", lists, districts, places };
}

/** The lists with the blank lines between them, which a plain range may cover without harm. */
export function withBlankLines(view: View, lists: number[][]): number[][] {
  const [first, last] = [view.lists[0], view.lists[view.lists.length - 1]];
  const isBlankLine = (line: number): boolean =>
    view.lines[line].every((spot) => !isText(spot) && spot.type !== "figure");
  const blanks = indexesWhere(
    view.lines,
    (_, line) => line > first && line < last && !isList(view.reading.lines[line]) && isBlankLine(line),
  );
  return [...lists, ...blanks.map((line) => [line])].sort((a, b) => a[0] - b[0]);
}
