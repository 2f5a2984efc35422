import { METHOD_NAMES, familyOf, type MethodName } from "../../core";
import { LANGUAGES } from "../../text/languages";

/** What an option's value is. The reader, the pane's control and the reference all follow from it. */
export type OptionKind =
  | "labels" // a label for each list
  | "share" // from 0 to under 1
  | "mark" // TRUE, 1 or x
  | "bound" // a whole number
  | "number" // one number
  | "sequence" // rising numbers
  | "choice"
  | "ties" // a choice, or a range of lots
  | "switch"; // TRUE or FALSE

export interface OptionDeclaration {
  readonly kind: OptionKind;
  /** Takes one value for all or one for each list. */
  readonly perList?: boolean;
  readonly choices?: readonly string[];
  /** The methods it applies to; all, where missing. */
  readonly methods?: readonly MethodName[];
}

const only = (test: (method: MethodName) => boolean): MethodName[] => METHOD_NAMES.filter(test);
const BIPROPORTIONAL = only((method) => familyOf(method) === "biproportional");
const BY_DISTRICT = only((method) => familyOf(method) !== "biproportional");
const DIVISOR = only((method) => familyOf(method) === "divisor");
const QUOTA = only((method) => familyOf(method) === "quota");
const POOLING = [...QUOTA, ...DIVISOR];

const DECLARATIONS = {
  names: { kind: "labels", perList: true },
  districts: { kind: "labels", perList: true },
  alliances: { kind: "labels", perList: true, methods: POOLING },
  "sub-alliances": { kind: "labels", perList: true, methods: POOLING },
  threshold: { kind: "share", perList: true },
  "national threshold": { kind: "share", perList: true },
  exclude: { kind: "mark", perList: true },
  min: { kind: "bound", perList: true, methods: BY_DISTRICT },
  max: { kind: "bound", perList: true, methods: BY_DISTRICT },
  "first divisor": { kind: "number", methods: DIVISOR },
  divisors: { kind: "sequence", methods: DIVISOR },
  quota: { kind: "number", methods: QUOTA },
  ties: { kind: "ties", choices: ["flag", "fewest", "most", "order", "votes", "swiss"] },
  decimal: { kind: "choice", choices: [".", ","] },
  language: { kind: "choice", choices: LANGUAGES },
  quorum: { kind: "choice", choices: ["either", "both"], methods: BIPROPORTIONAL },
  weighting: { kind: "choice", choices: ["exact", "rounded", "none"], methods: BIPROPORTIONAL },
  "district winner": { kind: "switch", methods: BIPROPORTIONAL },
  total: { kind: "number", methods: [] },
} as const satisfies Record<string, OptionDeclaration>;

export type OptionName = keyof typeof DECLARATIONS;

export const OPTIONS: Record<OptionName, OptionDeclaration> = DECLARATIONS;
export const OPTION_NAMES = Object.keys(OPTIONS) as OptionName[];

export function appliesTo(option: OptionName, method: MethodName): boolean {
  return OPTIONS[option].methods?.includes(method) ?? true;
}
