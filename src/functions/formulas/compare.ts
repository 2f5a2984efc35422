import {
  Admission,
  Election,
  apportion,
  apportionByParty,
  asShown,
  indices,
  regularHouse,
  type MethodName,
} from "../../core";
import { messages, protocolText, type ProtocolText } from "../../text/formulas";
import type { Call } from "../call";
import type { Result, ResultCell } from "../cell";
import { Refusal } from "../errors/refusal";
import { partyCount, sumByParty, type Apportionment } from "../input/parties";
import { pooled, rulesFor } from "../input/pooled";
import { readElection, type SheetElection } from "../input/read";
import { gridOf, isRow } from "../read/grid";
import { labelKey, labelText } from "../read/labels";
import { methodAt } from "../read/names";
import { cellsOf, checkResultSize, transposed } from "../spill";
import { seriesOf } from "./series";

type Variant = keyof ProtocolText["variants"];

const MOST_METHODS = 12;

/** APPORTION_COMPARE. */
export function compare(call: Call): Result {
  const methods = methodsOf(call);
  const election = readElection(
    call,
    methods.map(({ method }) => method),
  );
  const { votes, rules, layout, naming } = election;
  const parties = partyCount(votes.length, rules);
  const columns = variantsOf(election).flatMap((variant) =>
    methods.map((method) => ({ ...method, variant })),
  );
  checkResultSize(Math.max((parties + 1) * (columns.length + 3), (votes.length * columns.length) / 3));

  const [words, text] = [protocolText[call.language], messages[call.language]];
  // A method may stand there under several of its names.
  const known = new Map<string, ResultCell[]>();
  const series = seriesOf(call, columns, parties, ({ method, variant }) => {
    const key = `${method} ${variant}`;
    const apportionment = { ...election, method, rules: rulesFor(method, rules) };
    const cells = known.get(key) ?? seatsOf(call, election, varied(apportionment, variant)).slice(0, parties);
    known.set(key, cells);
    return cells;
  });
  const table = [
    [words.heads.list, ...indices(parties).map((party) => naming.party(text, party))],
    [words.heads.votes, ...sumByParty(votes, rules).map(asShown)],
    [words.heads.quota, ...quotasOf(election).map(asShown)],
    ...columns.map(({ label, variant }, column) => [words.variants[variant](label), ...series[column]]),
  ];
  return layout.kind === "contest" && isRow(layout) ? table : transposed(table);
}

/** Headed as the user spells them. */
function methodsOf(call: Call): { method: MethodName; label: string }[] {
  const grid = call.optionalArgument("methods") ?? gridOf("methods", [["A", "R", "Z"]]);
  const given = indices(grid.cells.length).filter((index) => labelKey(grid.cells[index]) !== "");
  if (given.length > MOST_METHODS) throw new Refusal((text) => text.tooManyCells(grid.name, MOST_METHODS));
  return given.map((index) => ({ method: methodAt(grid, index), label: labelText(grid.cells[index]) }));
}

/** The paper's last table, less the columns that would only repeat others. */
function variantsOf({ rules }: SheetElection): Variant[] {
  const { alliances, districts } = rules;
  // These rules tie seats to districts, and mean nothing in one pooled contest.
  if ([rules.won, rules.levellingSeats, rules.partySeats].some((rule) => rule !== undefined))
    return ["plain"];
  if (districts && (rules.bonus !== undefined || rules.majority)) return ["plain"];
  const inDistricts: Variant[] = alliances ? ["apart", "allied"] : [districts ? "byDistrict" : "plain"];
  return districts ? [...inDistricts, "pooled"] : inDistricts;
}

function varied(whole: Apportionment, variant: Variant): Apportionment {
  if (variant === "pooled") return pooled(whole);
  return variant === "apart"
    ? { ...whole, rules: { ...whole.rules, alliances: undefined, subAlliances: undefined } }
    : whole;
}

function seatsOf(
  { text }: Call,
  { display, naming }: SheetElection,
  { counts, seats, method, rules }: Apportionment,
): ResultCell[] {
  const outcome = (rules.districts ? apportionByParty : apportion)(counts, seats, method, rules);
  return cellsOf({ text, naming: { ...naming, list: naming.party } }, outcome, display);
}

/** Each party's ideal share of all seats, among the votes that take part. */
function quotasOf({ votes, counts, seats, method, rules }: SheetElection): number[] {
  // The first method may lack some of the rules, and who takes part is the same under all but the biproportional one.
  const standIn = method === "biproportional" ? method : "Z";
  const lists = new Election(counts, seats, standIn, { districts: rules.districts, parties: rules.parties });
  const admission = new Admission(lists.with({ rules: rulesFor(standIn, rules) }));
  const counted = sumByParty(
    votes.map((count, list) => (admission.barOf(list) ? 0 : count)),
    rules,
  );
  const total = counted.reduce((sum, count) => sum + count, 0);
  const house = regularHouse(seats, rules);
  return counted.map((count) => (count === 0 ? 0 : (count / total) * house));
}
