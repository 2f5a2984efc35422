export * from "./library";

export { pointsOfKnot } from "./analysis/best-results";
export { divisorOf, strengthOf } from "./analysis/certificate";
export { secureSums } from "./analysis/secure";
export { presentTotals } from "./biproportional/apportion";
export { outcomeByParty } from "./by-party";
export { ruleApplies } from "./election/check";
export { canGrow, isSet } from "./election/combinations";
export { divideGroup, gainers, type Division } from "./election/division";
export { Election } from "./election/election";
export { groupDistrict, listsOf } from "./election/group";
export {
  BONUSES,
  MAJORITIES,
  OVERHANGS,
  PLACINGS,
  districtOf,
  partyOf,
  regularHouse,
  valueFor,
} from "./election/rules";
export { MEASURE_NAMES } from "./fit/deviation";
export { MOST_DIGITS } from "./fit/rounding-options";
export { advanceRounds } from "./methods/advance-rounds";
export { spelling } from "./methods/catalogue";
export { SeatBounds, type Contest } from "./methods/contest";
export { measureOf } from "./methods/divide";
export { Divisors } from "./methods/divisors";
export { toNumber } from "./numbers/fraction";
export { filled, indices, keyCount, positionsByKey, sumOf } from "./numbers/integers";
export { asShown, fifteenDigits } from "./numbers/short-decimal";
export { Votes } from "./numbers/votes";
export { attempt } from "./problem";
export { tiedItems } from "./solver/knot";
export { Admission } from "./stages/admission";
export { allDivisions, divideDistrict } from "./stages/districts";
export { waysOf } from "./stages/procedure";
export type { DivisionStep, Step } from "./stages/steps";
