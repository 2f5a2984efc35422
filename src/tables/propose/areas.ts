import { best, largest } from "../arrays";
import { addedAt, isCalledTotal, sizeOf, type Counted, type Sum } from "../sums/counted";
import { subtotalsAmong } from "../sums/subtotals";

/** Districts or polling places, apart from the totals over them. */
export interface Areas {
  readonly areas: Counted[];
  readonly totals: Sum[];
}

/** More levels of totals than any export has. */
const MOST_LEVELS = 6;

/** Whether each list has about the same share in one area as in all the others together. */
function mirrors(whole: Counted, others: Counted[], leeway: number): boolean {
  const size = sizeOf(others);
  const shares = whole.numbers.map((number, place) => [number / whole.size, addedAt(others, place) / size]);
  return (
    shares.filter(([share]) => share > 0).length > 2 &&
    shares.every(([own, theirs]) => Math.abs(own - theirs) <= leeway * (0.002 + own / 40))
  );
}

/** A last row without a label, in which someone has added up a few of the lists. */
function strayTotal(all: Counted[]): Sum[] {
  const [total, parts] = [all.at(-1), all.slice(0, -1)];
  if (!total || total.titles.length > 0 || total.size === 0 || parts.length < 3) return [];
  const addsUp = total.numbers.every((number, place) => number === 0 || number === addedAt(parts, place));
  return addsUp ? [{ total, parts, isDoubtful: false }] : [];
}

export function areasAmong(all: Counted[]): Areas {
  const found = subtotalsAmong(all);
  const totals = found.length > 0 ? found : strayTotal(all);
  const summed = new Set(totals.map(({ total }) => total));
  const areas = all.filter((one) => !summed.has(one) && !(one.hint === "total" && one.size === 0));
  const whole = best(all.length > 8 ? all : [all[0], all[all.length - 1]], (one) => one?.size ?? 0);
  const others = areas.filter((one) => one !== whole);
  const next = largest(all.map((one) => (one === whole ? 0 : one.size)));
  const own = totals.find(({ total }) => total === whole);
  if (!whole || others.length < 3 || (!own && others.length < 30 && whole.size < 1.2 * next))
    return { areas, totals };

  // The largest row, if it mirrors the rest, is their total, even where the sums fail.
  const times = sizeOf(others) / whole.size;
  const leeway = own && (whole === all[0] || whole === all.at(-1)) ? 4 : 1;
  if (times < 0.8 || times > MOST_LEVELS || !mirrors(whole, others, leeway)) return { areas, totals };
  const isDoubtful = !isCalledTotal(whole);
  if (times < (others.length > 8 ? 1.02 : 1.5))
    return { areas: others, totals: own ? totals : [...totals, { total: whole, parts: others, isDoubtful }] };
  // With no sign of any other total, it is only the largest of places that are much alike.
  if (times >= 1.5 && totals.length === 0 && isDoubtful && others.length < 30) return { areas, totals };
  // The rest holds subtotals that cannot be told from their parts, so only the top level is safe.
  return own && sizeOf(own.parts) === whole.size
    ? { areas: own.parts, totals: [own] }
    : { areas: [whole], totals: [] };
}
