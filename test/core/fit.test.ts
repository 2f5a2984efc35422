import fc from "fast-check";
import { ApportionmentError, apportion, fit, minimize } from "../../src/core";
import { pointsOfKnot } from "../../src/core/analysis/best-results";
import { cheapest, corners, points, total } from "./brute-force";
import { between, check, several } from "./elections";

const abs = (x) => (x < 0n ? -x : x);

/** The paper's measures for targets in quarters, times a common factor that keeps them whole. */
function deviation(measure, quarters) {
  const common = quarters.reduce((product, a) => product * (abs(BigInt(a)) || 1n), 1n);
  return (x) =>
    x.reduce((sum, units, item) => {
      const [gap, size] = [BigInt(4 * units - quarters[item]), abs(BigInt(quarters[item]))];
      if (measure === "U") return sum + abs(gap);
      if (measure === "V") return sum + gap ** 2n;
      return size === 0n ? sum : sum + ((measure === "Y" ? gap : gap + 2n) ** 2n * common) / size;
    }, 0n);
}

const problems = between(1, 3).chain((items) =>
  fc.record({
    quarters: several(between(-9, 12), items),
    sum: between(-6, 9),
    measure: fc.constantFrom("U", "V", "Y", "Z"),
    min: several(fc.constantFrom(-Infinity, -Infinity, -1, 0, 1), items),
    max: several(fc.constantFrom(Infinity, Infinity, 0, 2, 3), items),
  }),
);

test("fit finds exactly the minimal points of U, V, Y and Z within bounds", () => {
  check(
    problems,
    ({ quarters, sum, measure, min, max }) => {
      const targets = quarters.map((a) => a / 4);
      const fixed = (item) => "YZ".includes(measure) && targets[item] === 0;
      const low = min.map((bound, item) =>
        Math.max(bound, fixed(item) ? 0 : measure === "Z" ? Math.floor(targets[item]) : -18),
      );
      const high = max.map((bound, item) => Math.min(bound, fixed(item) ? 0 : 18));
      const best = cheapest(points(low, high, sum), deviation(measure, quarters)).map((x) =>
        x.map((units) => units + 0),
      );
      if (best.length === 0)
        return void expect(() => fit(targets, sum, measure, { min, max })).toThrow(ApportionmentError);

      const outcome = fit(targets, sum, measure, { min, max });
      expect(outcome).toMatchObject(corners(best));
      const all = pointsOfKnot(outcome, sum);
      expect(best.map((_, index) => all.at(index))).toEqual(best);
      expect(all.count).toBe(best.length);
      expect(fit(targets, sum, measure, { min, max, ties: "order" }).seats).toEqual(best[0]);
    },
    800,
  );
});

test("on quotas U and V agree with A, Y with R, and Z with Z", () => {
  // The votes add up to 40, so that the quotas are short decimals.
  const votes = several(between(0, 10), 3).map((some) => [...some, 40 - total(some)]);
  check(fc.tuple(votes, between(1, 30)), ([counts, seats]) => {
    const quotas = counts.map((count) => (count * seats) / 40);
    for (const [measure, method] of ["UA", "VA", "YR", "ZZ"])
      expect(fit(quotas, seats, measure)).toEqual(apportion(counts, seats, method));
  });
});

test("U's knot has long sides, however long", () => {
  expect(fit([0.5, 1.5], 1e12, "U")).toMatchObject({ fewest: [1, 2], most: [1e12 - 2, 1e12 - 1] });
  const many = new Array(20000).fill(0.5);
  expect(fit(many, -1e12, "U", { ties: "order" }).seats).toEqual([...many.slice(1).fill(0), -1e12]);
});

test("minimize finds exactly the cheapest points of a table of convex costs", () => {
  const row = fc
    .tuple(between(0, 2), fc.array(between(-3, 3), { maxLength: 4 }))
    .map(([forbidden, steps]) => {
      const costs = steps.sort((a, b) => a - b).reduce((sofar, step) => [...sofar, sofar.at(-1) + step], [5]);
      return [...new Array(forbidden).fill(Infinity), ...costs, Infinity];
    });
  check(fc.tuple(fc.array(row, { minLength: 1, maxLength: 4 }), between(0, 10)), ([rows, sum]) => {
    const allowed = points(
      rows.map(() => 0),
      rows.map((costs) => costs.length - 1),
      sum,
    ).filter((x) => x.every((units, item) => rows[item][units] < Infinity));
    const best = cheapest(allowed, (x) => BigInt(total(x.map((units, item) => rows[item][units]))));
    const tenths = rows.map((costs) => costs.map((cost) => cost / 10));
    if (best.length === 0) expect(() => minimize(tenths, sum)).toThrow(/total-too/);
    else expect(minimize(tenths, sum)).toMatchObject(corners(best));
  });
});

test("minimize takes convex functions", () => {
  // 2x = 6y where x + y = 4,000,000.
  expect(minimize([(x) => x * x, (y) => 3 * y * y], 4e6).seats).toEqual([3e6, 1e6]);
  expect(minimize([(x) => Math.abs(x + 3), (y) => (y - 1) ** 2], -2, { min: -10 }).seats).toEqual([-3, 1]);
  expect(() => minimize([(x) => -x * x, (y) => y], 5)).toThrow("not-convex");
  expect(() => minimize([[0, Infinity, 1]], 0)).toThrow("not-convex (list: 0, units: 1)");
});

test("costs that formulas have worked out are not decided by their 15th digit", () => {
  check(
    fc.tuple(several(between(1, 20), 3), between(0, 12)),
    ([sevenths, sum]) => {
      const rows = sevenths.map((target) =>
        Array.from({ length: 7 }, (_, units) => Math.abs(units - target / 7) / 3),
      );
      const cost = (x) => BigInt(total(x.map((units, item) => Math.abs(7 * units - sevenths[item]))));
      expect(minimize(rows, sum)).toMatchObject(corners(cheapest(points([0, 0, 0], [6, 6, 6], sum), cost)));
    },
    150,
  );
});
