import { ApportionmentError } from "../core";
import type { Language } from "../text/languages";
import { Call } from "./call";
import { CellError, type Result } from "./cell";
import { errorOfRefusal } from "./errors/blame";
import { errorOfProblem } from "./errors/problems";
import { Refusal } from "./errors/refusal";
import { chain } from "./formulas/chain";
import { compare } from "./formulas/compare";
import { disproportionality } from "./formulas/disproportionality";
import { divisor } from "./formulas/divisor";
import { elected } from "./formulas/elected";
import { explain } from "./formulas/explain";
import { fit } from "./formulas/fit";
import { margins } from "./formulas/margins";
import { minimize } from "./formulas/minimize";
import { quotients } from "./formulas/quotients";
import { round } from "./formulas/round";
import { seats } from "./formulas/seats";
import { secure } from "./formulas/secure";
import { ties } from "./formulas/ties";
import { payloadOf, type Payload } from "./payload";
import type { FunctionName } from "./signatures";

const FORMULAS: Record<FunctionName, (call: Call) => Result> = {
  APPORTION_A: seats,
  APPORTION_R: seats,
  APPORTION_Z: seats,
  APPORTION: seats,
  APPORTION_TIES: ties,
  APPORTION_CHAIN: chain,
  APPORTION_EXPLAIN: explain,
  APPORTION_COMPARE: compare,
  APPORTION_DIVISOR: divisor,
  APPORTION_MARGINS: margins,
  APPORTION_SECURE: secure,
  APPORTION_QUOTIENTS: quotients,
  APPORTION_ELECTED: elected,
  APPORTION_FIT: fit,
  APPORTION_MINIMIZE: minimize,
  APPORTION_ROUND: round,
  APPORTION_INDEX: disproportionality,
};

/**
 * Calculates a formula. `args` are as Excel passes them: the fixed parameters, then one array with the options'
 * names and values in turn. Never throws.
 */
export function evaluate(
  name: FunctionName,
  args: readonly unknown[],
  displayLanguage: Language = "en",
): Result {
  return calculate(name, args, displayLanguage).result;
}

export function calculate(name: FunctionName, args: readonly unknown[], displayLanguage: Language): Payload {
  const call = new Call(name, args, displayLanguage);
  const result = answer(call, FORMULAS[name]);
  return payloadOf(result, call.text);
}

/** Runs a call, and turns whatever stops it into an error that a cell can show. */
export function answer<T>(call: Call, work: (call: Call) => T): T | CellError {
  try {
    call.readOptions();
    return work(call);
  } catch (error) {
    if (error instanceof Refusal) return errorOfRefusal(error, call);
    if (error instanceof ApportionmentError) return errorOfProblem(error, call);
    return new CellError("#VALUE!", call.text.internal(String(error)));
  }
}
