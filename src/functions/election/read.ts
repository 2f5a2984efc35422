import type { MethodName, Rules } from "../../core";
import { districtOf, valueFor } from "../../core/election/rules";
import type { Call } from "../call";
import { OPTIONS, appliesTo } from "../options/declarations";
import { OptionValues, type TieDisplay } from "../options/values";
import { badCell, type Grid } from "../read/grid";
import { methodOf } from "../read/names";
import { numbersOf } from "../read/numbers";
import { Refusal } from "../refusal";
import { SIGNATURES } from "../signatures";
import { layoutOf, spreadOver, type Layout } from "./layout";
import { namingOf, type ElectionNaming } from "./naming";
import { structureOf, type Structure } from "./structure";
import { checkNoTotal } from "./totals";

/** An election as a formula gives it, checked and ready for the core. */
export interface SheetElection {
  readonly layout: Layout;
  readonly structure: Structure;
  readonly naming: ElectionNaming;
  readonly votes: number[];
  readonly seats: number[];
  /** The first of the methods that it was read for. */
  readonly method: MethodName;
  readonly rules: Rules;
  readonly display: TieDisplay;
}

function methodOfCall(call: Call): MethodName {
  return SIGNATURES[call.name].method ?? methodOf(call.argument("method"));
}

/** Every option must apply to at least one of the methods. */
export function readElection(
  call: Call,
  methods: readonly MethodName[] = [methodOfCall(call)],
  seats: Grid = call.argument("seats"),
): SheetElection {
  const grid = call.argument("votes");
  const layout = layoutOf(grid, seats, call.options.get("districts"), methods.includes("biproportional"));
  const votes = numbersOf(grid, { decimal: call.decimal });
  const values = new OptionValues(call.options, votes.length, spreadOver(layout));
  const structure = structureOf(call, layout, votes, seats, values);
  const naming = (call.naming = namingOf(call, layout, structure));

  const { rule: ties, display } = values.ties();
  if (ties === "swiss" && !methods.includes("Z")) throw new Refusal((text) => text.swissOnlyZ);
  const read: Record<string, unknown> = { districts: structure.districts, parties: structure.parties, ties };
  for (const option of call.options.keys()) {
    if (!methods.some((method) => appliesTo(option, method))) {
      throw new Refusal((text) => text.optionNotFor(option, methods.join(", ")));
    }
    const { rule } = OPTIONS[option];
    if (rule && rule !== "ties") read[rule] = values.rule(option);
  }
  const rules = withoutSpacers(read, votes.length, structure.spacers);

  const election = {
    layout,
    structure,
    naming,
    votes,
    seats: structure.seats,
    method: methods[0],
    rules,
    display,
  };
  checkTotals(call, election);
  if (methods.includes("biproportional") || rules.nationalThreshold) checkPartiesNamed(call, election);
  return election;
}

/** Blank rows between districts are no lists, and must not be told what they need for a seat. */
function withoutSpacers(rules: Rules, lists: number, spacers: readonly number[] = []): Rules {
  if (spacers.length === 0) return rules;
  const exclude = Array.from({ length: lists }, (_, list) => valueFor(rules.exclude, list) === true);
  for (const list of spacers) exclude[list] = true;
  return { ...rules, exclude };
}

function checkTotals(call: Call, { layout, votes, rules }: SheetElection): void {
  const isExcluded = (list: number): boolean => valueFor(rules.exclude, list) === true;
  const groupings = {
    names: [(list: number): number => districtOf(rules, list), (): number => 0],
    districts: [(list: number): number => rules.parties?.[list] ?? 0],
  };
  for (const option of ["names", "districts"] as const) {
    const labels = call.options.get(option);
    if (labels) checkNoTotal(labels, spreadOver(layout)(labels), votes, groupings[option], isExcluded);
  }
}

function checkPartiesNamed(call: Call, { layout, votes, rules, naming }: SheetElection): void {
  if (layout.kind !== "long") return;
  const names = call.options.get("names");
  if (!names) throw new Refusal((text) => text.namesNeeded);
  const unnamed = votes.findIndex(
    (count, list) => count > 0 && !valueFor(rules.exclude, list) && !naming.label("names", list),
  );
  if (unnamed >= 0) throw badCell(names, spreadOver(layout)(names)(unnamed), (text) => text.nameMissing);
}
