import { ApportionmentError } from "../problem";
import { apportionContest } from "./contest";
import { Pools, levellingThresholdOf, nationalCount, owedSeats, standingParties } from "./nation";
import { shareBesideHeld } from "./overhang";
import { placeInDistricts } from "./placing";
import type { Proceedings } from "./proceedings";
import { giveBack } from "./returning";

/** The districts, then the nation's count of all seats, then the placing of what each party is owed. */
export function apportionWithLevelling(proceedings: Proceedings): void {
  const { election, admission } = proceedings;
  const { exempt = Infinity, overhang } = election.rules;
  apportionAllDistricts(proceedings);

  const qualifies = (lists: number[]): boolean => {
    const threshold = levellingThresholdOf(election, lists);
    return (
      proceedings.seatsOfAll(lists) >= exempt ||
      (admission.reachesShareOfAll(lists[0], threshold) &&
        lists.some((list) => election.votes.values[list] > 0 && admission.reachesNationalThreshold(list)))
    );
  };
  const parties = new Pools(election, standingParties(proceedings).filter(qualifies));
  const count = nationalCount(proceedings, parties, "qualified");
  const totals = shareBesideHeld(count, overhang, (shares) => giveBack(count, parties, shares));
  placeInDistricts(count, parties, owedSeats(count, totals));
}

/** A district that is still to be counted would hand its seats to the nation's count. */
export function apportionAllDistricts(proceedings: Proceedings): void {
  const { election } = proceedings;
  const { votes, seats, rules, methodName } = election;
  if (votes.standing === 0) throw new ApportionmentError({ code: "no-votes" });
  const room =
    typeof rules.levellingSeats === "object" && methodName !== "folketing" ? rules.levellingSeats : [];
  election.listsByDistrict.forEach((lists, district) => {
    if (seats[district] + (room[district] ?? 0) > 0 && lists.every((list) => votes.values[list] === 0))
      throw new ApportionmentError({ code: "levelling-waits" }, election.placeOf(district));
    apportionContest(proceedings, district);
  });
}
