import type { Election } from "../election/election";
import { valueFor } from "../election/rules";
import { sumOf } from "../numbers/integers";
import { ApportionmentError } from "../problem";
import { giveBonus } from "./bonus";
import { Count, seatsIn } from "./count";
import { admittedIn } from "./districts";
import { MajorityClause } from "./majority";
import { shareBesideHeld } from "./overhang";
import type { Proceedings } from "./proceedings";

/** One district's seats: those won already, a bonus, the shares, overhang, and a majority clause. */
export function apportionContest(proceedings: Proceedings, district: number): void {
  const { election, admission } = proceedings;
  const { votes, rules } = election;
  const all = election.listsByDistrict[district];
  const house = election.seats[district];
  const scope = { place: election.placeOf(district), level: "list" } as const;
  // With levelling seats, overhang and majority belong to the nation's count.
  const { overhang, majority } = rules.levellingSeats === undefined ? rules : ({} as typeof rules);

  const held = (list: number): number => valueFor(rules.won, list) ?? 0;
  checkWon(election, district);
  const holders = rules.won === undefined ? [] : all.filter((list) => held(list) > 0);
  for (const list of holders) proceedings.give(list, "won", held(list));
  const apart = holders.filter((list) => admission.barOf(list));
  const seats = house - sumOf(apart.map(held));
  const kept = apart.map((list) => ({ list, votes: votes.values[list], seats: held(list) }));
  if (kept.length > 0) proceedings.record(scope, "kept", kept, seats);
  const lists = seats > 0 ? admittedIn(election, admission, district) : admission.admitted(all);
  if (lists.length === 0) return;

  const clause = majority && new MajorityClause(majority, house, votes.exactSum(all), votes.exactSum(lists));
  const rest = rules.bonus ? giveBonus(proceedings, scope, lists) : { election, lists, seats };
  const count = new Count(proceedings, {
    place: scope.place,
    level: scope.level,
    election: rest.election,
    lists: rest.lists,
    seats: rest.seats,
    district,
    clause,
    held,
  });
  const shares = shareBesideHeld(count, overhang);
  shares.forEach((total, list) => {
    const byMajority = majority ? seatsIn(count.byMajority, list) : 0;
    const share = total - held(list) - byMajority;
    proceedings.give(list, share < 0 && overhang === "return" ? "returned" : "share", share);
    proceedings.give(list, "majority", byMajority);
  });
}

export function checkWon(election: Election, district: number): void {
  const { won, max } = election.rules;
  if (won === undefined) return;
  const lists = election.listsByDistrict[district];
  const [seats, bound] = [election.seats[district], sumOf(lists.map((list) => valueFor(won, list) ?? 0))];
  if (bound > seats)
    throw new ApportionmentError({ code: "won-exceed", seats, bound }, election.placeOf(district));
  const list = lists.find((each) => (valueFor(won, each) ?? 0) > (valueFor(max, each) ?? Infinity));
  if (list !== undefined) throw new ApportionmentError({ code: "outside-bounds", rule: "won", list });
}
