import { best, count, distinct, indexesWhere, most, runsOf, sum } from "../arrays";
import { isFigure, isFilled, isText, textOf, type Grid, type GridCell } from "../grid";

/** Two kinds of export become the long layout once their cells are rearranged. The cells keep their addresses. */

const MOST_WIDTH = 16;

/** A group of columns for each list, with its name among them: one row for each group. */
function byGroups(table: Grid, first: number): Grid | undefined {
  const fullest = best(table.slice(0, 200), (row) => count(row, isFilled) * Number(row.some(isFigure))) ?? [];
  const headings = table[first - 1].map((cell) =>
    isText(cell) ? textOf(cell).replace(/[^\p{L}%]+/gu, "") : "",
  );
  const end = fullest.map(isFilled).lastIndexOf(true) + 1;
  for (let width = 2; width <= Math.min(MOST_WIDTH, end / 2); width++) {
    const repeats = (at: number): boolean => {
      const pair = [fullest[at], fullest[at - width]];
      const areAlike = count(pair, isText) !== 1 || !pair.every(isFilled);
      return areAlike && (headings[at] === "" || headings[at] === headings[at - width]);
    };
    let start = end;
    while (start > width && repeats(start - 1)) start--;
    const length = Math.floor((end - start) / width) + 1;
    const starts = Array.from({ length }, (_, group) => end - (length - group) * width);
    const groupsOf = (row: GridCell[]): Grid => starts.map((at) => row.slice(at, at + width));
    const groups = groupsOf(fullest);
    const named = groups[0].findIndex(isText);
    if (length < 2 || starts[0] === 0 || 4 * length * width < end || named < 0 || !groups[0].some(isFigure))
      continue;
    const names = groups.map((group) => group.filter(isText).map(textOf).join());
    if (distinct(names) < length || !groups.every((group) => isFilled(group[named]))) continue;
    return table.flatMap((row, at) =>
      groupsOf(row)
        .filter((part, group) => group === 0 || (at >= first && part.some(isFilled)))
        .map((part) => [...row.slice(0, starts[0]), ...part]),
    );
  }
  return undefined;
}

/** A record of each area's ballots, then records of its lists, which fill other columns and add up to one of its figures. */
function byRecords(table: Grid, first: number): Grid | undefined {
  const [headings, head] = [table[first - 1], table[first]];
  const pairs = indexesWhere(head, (cell, at) => !isFilled(cell) && head[at + 1]?.type === "empty");
  const pairIn = (row: GridCell[]): GridCell[] => {
    const at = pairs.find((name) => isText(row[name]) && isFigure(row[name + 1]));
    return at === undefined ? [] : row.slice(at, at + 2);
  };
  if (pairs.length === 0) return undefined;
  const body = table.slice(first).filter((row) => row.some(isFigure));
  const areas = runsOf(body, (_, row) => pairIn(row).length > 0)
    .map(([own, ...rest]) => ({ own, lists: rest.map(pairIn) }))
    .filter(({ lists }) => lists.length > 0);
  const unshared = indexesWhere(head, (_, at) =>
    body.every((row) => !isFigure(row[at]) || pairIn(row).length === 0),
  );
  const total = unshared.find((at) =>
    most(
      areas,
      ({ own, lists }) =>
        lists.length > 1 &&
        own[at].number > 0 &&
        own[at].number === sum(lists.map(([, votes]) => votes.number)),
    ),
  );
  if (total === undefined) return undefined;
  const names = indexesWhere(head, isText);
  const label = best(names, (at) => distinct(areas.map(({ own }) => own[at].value))) ?? 0;
  const titles = areas[0].lists[0].map(({ column }) => headings[column - head[0].column]);
  return [
    [headings[label], ...titles],
    ...areas.flatMap(({ own, lists }) =>
      [...lists, [headings[total], own[total]]].map((pair) => [own[label], ...pair]),
    ),
  ];
}

export function unfolded(table: Grid): Grid {
  const first = table.findIndex((row) => count(row, isFigure) > 1);
  return (first > 0 && (byGroups(table, first) ?? byRecords(table, first))) || table;
}
