import { LIMITS, checkLimit } from "../limits";
import { findMethod, methodOf, type Method, type MethodName } from "../methods/catalogue";
import { Divisors } from "../methods/divisors";
import { ownQuota } from "../methods/quotas";
import { decimal } from "../numbers/fraction";
import { filled, indices, keyCount, positionsByKey, sumOf } from "../numbers/integers";
import { Votes, type Counts } from "../numbers/votes";
import { ApportionmentError, invalid, type Place } from "../problem";
import { checkEach, checkRules, isCount } from "./check";
import { checkCombinations, checkLevelling } from "./combinations";
import { districtOf, partyOf, valueFor, type Rules } from "./rules";

/** One number for one contest, or one for each district. */
export type Seats = number | readonly number[];

/** The checked input of an apportionment. The groupings are worked out when first asked for. */
export class Election {
  readonly votes: Votes;
  /** For each district. */
  readonly seats: readonly number[];
  readonly methodName: MethodName;
  readonly method: Method;
  /** The method's divisors without a first divisor of the law's own. */
  readonly plainDivisors: Divisors | undefined;
  private byDistrict: number[][] | undefined = undefined;
  private byParty: number[][] | undefined = undefined;

  constructor(
    votes: Counts,
    seats: Seats,
    method: string,
    readonly rules: Rules = {},
  ) {
    const name = typeof method === "string" ? findMethod(method) : undefined;
    if (!name) throw invalid("method");
    if (!Array.isArray(votes)) throw invalid("votes");
    this.methodName = name;
    this.votes = Votes.of(votes);
    const given = typeof seats === "number" ? [seats] : seats;
    checkSeats(given);
    checkRules(rules, name, votes.length);
    this.seats = seatsOfDistricts(given, rules);
    checkCombinations(rules, name, this.seats.length);
    this.plainDivisors = adjusted(methodOf(name), { divisors: rules.divisors }).divisors;
    this.method = adjusted(methodOf(name), rules);

    const { districts, parties, alliances, subAlliances, min, max } = rules;
    if (districts) checkEach("districts", districts, (district) => (district as number) < this.seats.length);
    else if (this.seats.length !== 1) throw invalid("districts");
    if (parties) checkEach("parties", parties, (party) => isCount(party) && (party as number) < votes.length);
    const alone = subAlliances?.findIndex((label, list) => label && !alliances?.[list]) ?? -1;
    if (alone >= 0) throw new ApportionmentError({ code: "sub-alliance-alone", list: alone });
    if (rules.levellingSeats !== undefined) checkLevelling(rules, name, this.seats, this.method);
    if (min === undefined || max === undefined) return;
    const empty = this.votes.values.findIndex(
      (_, list) => (valueFor(min, list) as number) > (valueFor(max, list) as number),
    );
    if (empty >= 0) throw new ApportionmentError({ code: "empty-range", list: empty });
  }

  /** The same contest in a house of another size. */
  withSeats(seats: number): Election {
    checkSeats([seats]);
    return this.with({ seats: [seats] });
  }

  /** The same lists with other figures, which are not checked. The groupings stay. */
  with(changes: Partial<Pick<Election, "votes" | "seats" | "rules" | "method">>): Election {
    return Object.assign(Object.create(Election.prototype) as Election, this, changes);
  }

  get size(): number {
    return this.votes.values.length;
  }

  districtOf(list: number): number {
    return districtOf(this.rules, list);
  }

  partyOf(list: number): number {
    return partyOf(this.rules, list);
  }

  get listsByDistrict(): readonly number[][] {
    const { districts } = this.rules;
    return (this.byDistrict ??= districts
      ? positionsByKey(districts, this.seats.length)
      : [indices(this.size)]);
  }

  get listsByParty(): readonly number[][] {
    return (this.byParty ??= positionsByKey(this.rules.parties ?? indices(this.size)));
  }

  /** A single contest has no district to name. */
  placeOf(district: number): Place {
    return this.rules.districts ? { district } : {};
  }

  checkVotesExist(): void {
    if (this.votes.standing === 0 && this.seats.some((seats) => seats > 0)) {
      throw new ApportionmentError({ code: "no-votes" });
    }
  }
}

/** With levelling seats, the one number 0 stands for every district. */
function seatsOfDistricts(seats: readonly number[], { districts, levellingSeats }: Rules): readonly number[] {
  if (!districts || levellingSeats === undefined || seats.length !== 1 || seats[0] !== 0) return seats;
  const listed = typeof levellingSeats === "object" ? levellingSeats.length : 0;
  return filled(Math.max(1, listed, Math.min(keyCount(districts), LIMITS["table-cells"])), 0);
}

function checkSeats(seats: readonly number[]): void {
  checkEach("seats", seats, (count) => Number.isInteger(count) && (count as number) >= 0);
  checkLimit("seats", sumOf(seats));
}

function adjusted(method: Method, { quota, divisors, firstDivisor }: Rules): Method {
  if (!method.divisors) return quota === undefined ? method : { quota: ownQuota(decimal(quota)) };
  const sequence = divisors ? Divisors.listed(divisors) : method.divisors;
  return { divisors: firstDivisor === undefined ? sequence : sequence.withFirst(firstDivisor) };
}
