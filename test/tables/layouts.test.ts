import { formatAddress, intersect } from "../../src/sheet/address";
import { LAYOUTS, PLACES } from "./layouts";
import { areaAt, cellsOf, electionOf, pick, questionsOf } from "./sheet";

const cellAddress = (row, column) => formatAddress({ row, column, rows: 1, columns: 1 });

describe.each(LAYOUTS)("$name", ({ cells, election, asks = [], plain = false, at }) => {
  const rows = cellsOf(cells);

  test("is read as it is meant, with no needless question or scaffold", () => {
    const taken = pick(rows, at);
    expect(electionOf(taken.derived.source)).toBe(election);
    expect([...new Set(questionsOf(taken))].sort()).toEqual([...asks].sort());
    expect(taken.derived.source.scaffold.length === 0).toBe(plain);
  });

  test("gets free cells for the seats and the scaffold", () => {
    const { target, scaffold, votes } = pick(rows, at).derived.source;
    const heading = { ...target, row: target.row - 1, rows: 1 };
    const areas = [target, heading, ...scaffold.map(({ area }) => area)];
    const under = ({ row, column, rows: height, columns }) =>
      rows.slice(Math.max(0, row), row + height).flatMap((line) => line.slice(column, column + columns));
    expect(areas.flatMap(under).join("")).toBe("");
    expect(areas.filter((a) => areas.some((b) => a !== b && intersect(a, b)))).toEqual([]);
    expect([target.rows, target.columns]).toEqual([votes.area.rows, votes.area.columns]);
    expect(target.row === votes.area.row || target.column === votes.area.column).toBe(true);
  });

  test("is the same once the formula and its scaffold stand beside it", () => {
    const { source } = pick(rows, at).derived;
    const sheet = Array.from({ length: 30 }, (_, row) =>
      Array.from({ length: 40 }, (_, column) => rows[row]?.[column] ?? ""),
    );
    const put = (area, cells) =>
      cells.forEach((line, down) => sheet[area.row + down]?.splice(area.column, line.length, ...line));
    const cellOf = (address) => rows[areaAt(address).row][areaAt(address).column];
    // A label is its cell's, and any other formula here is a count of 0 or 1, unless the source says otherwise.
    const shown = (entry) =>
      entry?.formula
        ? { ...entry, value: entry.formula.endsWith('&""') ? cellOf(entry.formula.slice(1, -3)) : 1 }
        : entry;
    for (const { area, entries } of source.scaffold)
      put(
        area,
        entries.map((line) => line.map(shown)),
      );
    for (const { area, values } of [source.votes, source.seats ?? []].flat()) put(area, values);
    put({ ...source.target, row: source.target.row - 1 }, [["Seats"]]);
    put(
      source.target,
      source.votes.values.map((line) => line.map(() => 2)),
    );
    expect(electionOf(pick(sheet, at, undefined, [formatAddress(source.target)]).derived.source)).toBe(
      election,
    );
  });

  if (at) return;
  test("is the same from each of its cells, from its range and from whole columns", () => {
    const starts = rows.flatMap((line, row) => line.map((_, column) => cellAddress(row, column)));
    for (const start of [...starts, `A1:${starts.at(-1)}`, "A:Z"]) {
      const source = pick(rows, start)?.derived.source;
      expect([start, source && electionOf(source)]).toEqual([start, election]);
    }
  });
});

test.each(PLACES)("counts the places that have reported: $name", ({ cells, at, reported }) => {
  const { derived } = pick(cells, at);
  expect([derived.reported, derived.contests.places.length]).toEqual(reported);
  expect(derived.source.reported).toMatchObject({ rows: 1, columns: 2 });
});
