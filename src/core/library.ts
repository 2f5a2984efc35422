// What the package exports. index.ts adds what only the add-in's own layers use.
export { apportion, apportioner } from "./apportion";
export { apportionByParty } from "./by-party";
export { bestResults, type BestResults } from "./analysis/best-results";
export { explain, type CellSection, type Explanation } from "./analysis/explain";
export { elected, type CandidateRules, type Elected } from "./stages/candidates";
export { quotients, type QuotientTable, type WinningQuotient } from "./analysis/quotient-table";
export { margins, type Margin } from "./analysis/margins";
export { marginsByParty } from "./analysis/party-margins";
export { secure, secureByParty } from "./analysis/secure";
export { INDEX_NAMES, disproportionality, type IndexName } from "./analysis/disproportionality";
export { fit, fitter } from "./fit/fit";
export { minimize, type Costs } from "./fit/minimize";
export { round, type Rounding } from "./fit/round";
export {
  METHOD_NAMES,
  aliasesOf,
  familyOf,
  findMethod,
  type Family,
  type MethodName,
} from "./methods/catalogue";
export { PRESETS, PRESET_NAMES, type PresetName } from "./presets/catalogue";
export { apportionUnder, formOf, type Facts } from "./presets/under";
export { LIMITS } from "./limits";
export { ApportionmentError, type Place, type Problem } from "./problem";

export type { Certificate, Claim } from "./analysis/certificate";
export type { Course, SectionStep } from "./analysis/course";
export type { Participant, Section } from "./analysis/section";
export type { Entry, Source, Stage, StageStep, TieStep } from "./stages/steps";
export type { Working, WorkingStep } from "./analysis/working";
export type { DivisorRange } from "./biproportional/divisors";
export type { Bar } from "./stages/admission";
export type { Seats } from "./election/election";
export type { Bonus, Lots, PerList, Rules, TieRule } from "./election/rules";
export type { Constraints } from "./fit/constraints";
export type { MeasureName } from "./fit/deviation";
export type { RoundingOptions } from "./fit/rounding-options";
export type { Counts } from "./numbers/votes";
export type { Cause, Decided, Level, Outcome, Tie, Tied } from "./outcome";
export type { Knot } from "./solver/knot";
export type { Ask, Form, ListKind, Preset } from "./presets/preset";
