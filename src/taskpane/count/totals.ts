import { isTotalLabel } from "../../functions";
import { across, intersect, lengthOf, type Axis } from "../../sheet";
import { count, says, saysOnly, sum } from "../../tables";
import { addressesIn, type Scope } from "../call/resolve";
import { totalOf, type CountTable, type Strip } from "./table";
import { namesNoList } from "./titles";

/** A party may be called "Together", and a typed total may lag behind the count. Neither comes near the other. */
const LEAST_SHARE_OF_TOTAL = 0.75;

export interface Total extends Strip {
  /** It is a formula on the others, or has a name that no list has. */
  readonly isCertain: boolean;
}

/** The counted rows or columns that are sums of other counted ones, and so would count their votes twice. */
export function totalsInside(table: CountTable, axis: Axis, scope: Scope): Total[] {
  const { block } = table.counts;
  const strips = table.counted(axis).filter(({ cells }) => totalOf(cells) > 0);
  const totals = strips.map(({ cells }) => totalOf(cells));
  const all = sum(totals);

  const addsOthers = ({ cells }: Strip): boolean =>
    cells.every(({ formula, area, number }) => {
      if (!formula) return !number;
      const sources = addressesIn(formula, { ...scope, sheet: area.sheet }).flatMap(
        (each) => intersect(each, block) ?? [],
      );
      const size = sum(sources.map((each) => lengthOf(each, axis)));
      return (
        /SUM|SUBTOTAL|\+/i.test(formula) &&
        size > 1 &&
        sources.every((each) => !intersect(each, area) && each[across(axis)] === area[across(axis)])
      );
    });
  const equalsOthers = (strip: Strip): boolean =>
    strip.cells.every(({ number = 0 }, at) => 2 * number === totalOf(strips.map(({ cells }) => cells[at])));

  let sinceLast = 0;
  return strips.flatMap((strip, at) => {
    const { title, cells } = strip;
    const isCalled =
      isTotalLabel(title) || (saysOnly(title, "total", "ballots") && !says(title, "invalid", "blank"));
    // A list may have exactly half of the votes, and then mostly stands first.
    const isAtEnd =
      at === strips.length - 1 || (at === 0 && count(cells, ({ number }) => Boolean(number)) > 1);
    const isTotal =
      strips.length > 2 &&
      (addsOthers(strip) ||
        (isCalled && (totals[at] === sinceLast || totals[at] >= LEAST_SHARE_OF_TOTAL * (all - totals[at]))) ||
        (isAtEnd && (strips.length > 3 || cells.length > 1 || title === "") && equalsOthers(strip)));
    sinceLast = isTotal ? 0 : sinceLast + totals[at];
    return isTotal ? { ...strip, isCertain: addsOthers(strip) || namesNoList(title) } : [];
  });
}
