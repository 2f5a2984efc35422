// Margins that are read off the quotients, against apportioning with just those votes.
import fc from "fast-check";
import { apportion, margins, quotients } from "../../src/core";
import { between, check, several, stream } from "./elections";

function expectTurns(votes, seats, method, rules, lists, step = 1) {
  const all = margins(votes, seats, method, rules);
  const seatsWith = (list, extra) => {
    const changed = votes.map((own, other) => (other === list ? Number((own + extra).toFixed(6)) : own));
    return apportion(changed, seats, method, rules).fewest[list];
  };
  for (const list of lists) {
    const [{ gain, spare }, held] = [all[list], seatsWith(list, 0)];
    expect([gain === undefined, spare === undefined]).toEqual([held === seats, held === 0]);
    if (gain)
      expect([gain - step, gain].map((extra) => seatsWith(list, extra) > held)).toEqual([false, true]);
    if (held)
      expect([spare, spare + step].map((lost) => seatsWith(list, -lost) < held)).toEqual([false, true]);
  }
}

test.each(["Z", "R", "huntington-hill"])("3,000 lists under %s", (method) => {
  const random = stream(3);
  const votes = Array.from({ length: 3000 }, () => Math.ceil(random() * 1e6));
  expectTurns(votes, 9000, method, {}, [0, 1, 2, 1500, 2999]);
});

test("a maximum of 0 is a bound", () => {
  const rules = { max: [Infinity, 0, Infinity] };
  expect(margins([600, 300, 100], 10, "Z", rules)[1]).toEqual({});
  expect(() => quotients([600, 300, 100], 10, "Z", rules)).toThrow("no-quotients");
});

test("in alliances, with round votes, shares and rules for ties", () => {
  const contests = fc.record({
    counts: several(between(1, 12), 6),
    unit: fc.constantFrom(60, 120_000, 0.6),
    seats: between(1, 14),
    method: fc.constantFrom("Z", "R", "imperiali"),
    alliances: several(fc.constantFrom("", "a", "a", "b"), 6),
    subs: several(fc.constantFrom("", "x"), 6),
    ties: fc.constantFrom(undefined, "order", "votes"),
    firstDivisor: fc.constantFrom(undefined, 1.4),
  });
  check(
    contests,
    ({ counts, unit, seats, method, alliances, subs, ties, firstDivisor }) => {
      const votes = counts.map((count) => Number((count * unit).toFixed(1)));
      const subAlliances = subs.map((label, list) => alliances[list] && label);
      const step = votes.every(Number.isInteger) ? 1 : 0.01;
      expectTurns(
        votes,
        seats,
        method,
        { alliances, subAlliances, ties, firstDivisor },
        [0, 1, 2, 3, 4, 5],
        step,
      );
    },
    80,
  );
});
