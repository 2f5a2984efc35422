import { ApportionmentError, districtOf, valueFor, type MethodName, type Rules } from "../../core";
import type { Call } from "../call";
import { Refusal } from "../errors/refusal";
import { OPTIONS, appliesTo } from "../options/declarations";
import { OptionValues, type TieDisplay } from "../options/values";
import { badCell, isLine } from "../read/grid";
import { methodIn } from "../read/names";
import type { Grid } from "../read/range";
import { SIGNATURES } from "../signatures";
import { withNamesLookedUp } from "./by-name";
import { layoutOf, spreadOver, type Layout } from "./layout";
import { namingOf, type ElectionNaming } from "./naming";
import type { Apportionment } from "./parties";
import { structureOf, type Structure } from "./structure";
import { readTiers, seatsOfEveryDistrict } from "./tiers";
import { checkNoTotal } from "./totals";
import { readVotes, type SheetVotes } from "./votes";

/** An election as a formula gives it, checked and ready for the core. */
export interface SheetElection extends Apportionment {
  readonly layout: Layout;
  readonly structure: Structure;
  readonly naming: ElectionNaming;
  readonly display: TieDisplay;
}

function methodOfCall(call: Call): MethodName {
  return SIGNATURES[call.name].method ?? methodIn(call.argument("method"));
}

/** Every option must apply to at least one of the methods. The election has the first. */
export function readElection(
  call: Call,
  methods: readonly MethodName[] = [methodOfCall(call)],
  seats: Grid = call.argument("seats"),
  given: SheetVotes = readVotes(call),
): SheetElection {
  const { votes, counts } = given;
  seats = seatsOfEveryDistrict(call, given, seats);
  const layout = layoutOf(given, seats, call.options.get("districts"), methods.includes("biproportional"));
  call.options = withNamesLookedUp(call.options, layout);
  const values = new OptionValues(call.options, votes.length, spreadOver(layout));
  const structure = structureOf(call, layout, votes, seats, values);
  const naming = (call.naming = namingOf(call, layout, structure));

  const { ties, lots, display } = values.ties();
  if (ties === "swiss") call.advice = "swissAdvice";
  if (ties === "swiss" && !methods.includes("Z")) throw new Refusal((text) => text.swissOnlyZ);
  const read: Record<string, unknown> = {
    districts: structure.districts,
    parties: structure.parties,
    ties,
    lots,
  };
  for (const [option, grid] of call.options) {
    // In German, French and Italian law, the quorum is what is called the threshold here.
    if (option === "quorum" && /\d/.test(String(grid.cells[0])))
      throw badCell(grid, 0, (text) => text.quorumAsShare);
    if (option !== "show" && !methods.some((method) => appliesTo(option, method))) {
      throw new Refusal((text) => text.optionNotFor(option, methods.join(", ")));
    }
    const { rule, kind } = OPTIONS[option];
    if (rule && !(rule in read) && kind !== "table") read[rule] = values.rule(option);
  }
  Object.assign(read, readTiers(call, layout, structure, values));
  const rules = withoutSpacers(read, votes.length, structure.long?.spacers);

  const election = {
    layout,
    structure,
    naming,
    votes,
    counts,
    seats: structure.seats,
    method: methods[0],
    rules,
    display,
  };
  checkTotals(call, election);
  const ofParties = rules.nationalThreshold || rules.exempt || rules.levellingSeats !== undefined;
  if (ofParties || methods.includes("biproportional")) checkPartiesNamed(call, election);
  return election;
}

/** For the functions that take no districts. */
export function readContest(call: Call, seats: Grid): SheetElection {
  const districts = call.options.get("districts")?.cells.length ?? 0;
  const votes = readVotes(call);
  if (districts > 1 || !isLine(votes)) throw new ApportionmentError({ code: "one-contest-only" });
  return readElection(call, undefined, seats, votes);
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

export function checkPartiesNamed(call: Call, { layout, votes, rules, naming }: SheetElection): void {
  if (layout.kind !== "long") return;
  const names = call.options.get("names");
  if (!names) throw new Refusal((text) => text.namesNeeded);
  const unnamed = votes.findIndex(
    (count, list) => count > 0 && !valueFor(rules.exclude, list) && !naming.label("names", list),
  );
  if (unnamed >= 0) throw badCell(names, spreadOver(layout)(names)(unnamed), (text) => text.nameMissing);
}
