import type { MethodName } from "../../core";
import {
  SIGNATURES,
  evaluate,
  findName,
  findOption,
  labelText,
  labelsOf,
  standings,
  type Cell,
  type CellError,
  type FunctionName,
  type ListLabels,
  type OptionName,
  type Result,
  type Standings,
} from "../../functions";
import type { Axis } from "../../sheet";
import type { Language } from "../../text/languages";
import { OF_THE_TABLE, givesSeats, ruleOf, type Call } from "./call";
import { ifReadable, resolve, valuesOf, type Scope } from "./resolve";

/** The values of APPORTION's arguments, which the views vary and hand to the other functions. */
export interface Election {
  readonly votes: Cell[][] | null;
  readonly seats: Cell[][] | null;
  readonly method: Cell[][] | MethodName | null;
  /** Names and values in turn; a range of rules stands alone. */
  readonly options: Cell[][][];
}

export function standingsOf(election: Election, language: Language): Standings | CellError {
  return standings([election.votes, election.seats, election.method, election.options], language);
}

/** Runs a function that takes votes, seats and method, and then `more`. */
export function ask(name: FunctionName, election: Election, language: Language, ...more: unknown[]): Result {
  return evaluate(
    name,
    [election.votes, election.seats, election.method, ...more, election.options],
    language,
  );
}

/** The options one by one, with a range of rules taken apart into its rows. */
function optionsOf({ options }: Election): { option?: OptionName; args: Cell[][][] }[] {
  const found = [];
  for (let at = 0; at < options.length; at++) {
    const argument = options[at];
    const option = findOption(argument[0][0]);
    if (argument[0].length === 2)
      found.push(...argument.map((row) => ({ option: findOption(row[0]), args: [[row]] })));
    else found.push({ option, args: option ? options.slice(at, ++at + 1) : [argument] });
  }
  return found;
}

export function withoutOptions(election: Election, drop: (option: OptionName) => boolean): Election {
  const kept = optionsOf(election).filter(({ option }) => !option || !drop(option));
  return { ...election, options: kept.flatMap(({ args }) => args) };
}

export function withOption(election: Election, option: OptionName, value: Cell[][]): Election {
  const { options } = withoutOptions(election, (other) => other === option);
  return { ...election, options: [...options, [[option]], value] };
}

/** The last cell of an option's value, which for a choice is all of it. Undefined where the option is not given. */
export function choiceOf(election: Election, option: OptionName): Cell | undefined {
  return optionsOf(election)
    .find((given) => given.option === option)
    ?.args.at(-1)
    ?.at(-1)
    ?.at(-1);
}

export function hasOption(election: Election, option: OptionName): boolean {
  return choiceOf(election, option) !== undefined;
}

/** With `add up`, the direction in which the polling places follow each other. */
export function placesAxis(election: Election): Axis | undefined {
  const choice = findName(choiceOf(election, "add up"), ["rows", "columns"]);
  return choice && (choice === "rows" ? "row" : "column");
}

/** For a call that `givesSeats`. */
export function readElection(call: Call, scope: Scope): Election {
  const { parameters, options } = resolve(call, scope);
  const [votes, seats, method] = parameters;
  const election = { votes, seats, method: SIGNATURES[call.name].method ?? method, options };
  // It only shapes the result in the sheet.
  return withoutOptions(election, (option) => option === "by");
}

/** What a formula's table calls its lists, districts and regions. */
export interface Labels {
  readonly lists: readonly ListLabels[];
  readonly regions: readonly string[];
}

/** Read without the rules of law, which may still be incomplete. */
export function labelsIn(call: Call, scope: Scope): Labels | undefined {
  if (!givesSeats(call) || ruleOf(call, "names") === undefined) return undefined;
  const rules = call.rules.filter(({ option }) => option && [...OF_THE_TABLE, "decimal"].includes(option));
  const table = ifReadable(() => readElection({ ...call, rules }, scope));
  const regions = ifReadable(() => valuesOf(ruleOf(call, "regions") ?? "", scope));
  if (!table) return undefined;
  // With levelling seats, the districts need no seats of their own.
  const { votes, seats, options } = withOption(table, "levelling seats", [[0]]);
  const cells = regions?.flatMap((row) => (row.length === 2 ? row[1] : row)) ?? [];
  return { lists: labelsOf([votes, seats, "Z", options]), regions: cells.map(labelText).filter(Boolean) };
}
