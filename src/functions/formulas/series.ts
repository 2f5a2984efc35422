import { ApportionmentError, attempt } from "../../core";
import type { Call } from "../call";
import type { ResultCell } from "../cell";
import { errorOfProblem } from "../errors/problems";
import { Refusal } from "../errors/refusal";
import { checkLine } from "../read/grid";
import type { Grid } from "../read/range";
import { checkResultSize } from "../spill";

/** Each size is an apportionment of its own, however few lists there are. */
const MOST_SIZES = 20_000;

export function checkSizes(sizes: Grid, lists: number): void {
  checkLine(sizes);
  checkResultSize(sizes.cells.length * lists);
  if (sizes.cells.length > MOST_SIZES) throw new Refusal((text) => text.tooManyCells(sizes.name, MOST_SIZES));
}

/**
 * One column of results for each input. An input without a result fills its own column with the reason, so
 * that the others stay. If none has one, the first reason is the whole answer.
 */
export function seriesOf<Input>(
  call: Call,
  inputs: readonly Input[],
  length: number,
  work: (input: Input) => ResultCell[],
): ResultCell[][] {
  const results = inputs.map((input) => attempt(() => work(input)));
  const failures = results.filter((result) => result instanceof ApportionmentError);
  const fatal =
    failures.length === results.length
      ? failures[0]
      : failures.find(({ problem }) => problem.code === "limit");
  if (fatal) throw fatal;
  return results.map((result) =>
    result instanceof ApportionmentError
      ? new Array<ResultCell>(length).fill(errorOfProblem(result, call))
      : result,
  );
}
