import { grouped } from "../grouped";

const big = (value: number): string => grouped(value, ",");
const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? "" : "s"}`;
const ordinal = (n: number): string =>
  `${n}${(Math.floor(n / 10) % 10 !== 1 && ["th", "st", "nd", "rd"][n % 10]) || "th"}`;

/** The messages of cell errors. `place` names the argument and the position in it, `found` quotes the cell. */
export const messages = {
  and: "and",
  more: (n: number) => `${n} more`,
  /** Ordinals, since "row 6" is taken for the sheet's. */
  row: (n: number) => `${ordinal(n)} row`,
  column: (n: number) => `${ordinal(n)} column`,
  inRange: (name: string, position: string) => `${name}, ${position} of the range`,
  list: (n: number) => `List ${n}`,
  item: (n: number) => `Item ${n}`,
  candidate: (n: number) => `Candidate ${n}`,
  nation: "Count of all seats",
  district: (n: number) => `District ${n}`,
  alliance: (label: string) => `Alliance ${label}`,
  subAlliance: (label: string) => `Sub-alliance ${label}`,

  notNumber: (place: string, found: string) =>
    `${place}: ${found} is not a number. Enter a number, or leave this cell out of the range if it is a heading.`,
  ambiguous: (place: string, found: string) =>
    `${place}: ${found} may have a decimal mark or a thousands separator. Add the option "decimal" with "." or ",".`,
  otherDecimal: (place: string, found: string) =>
    `${place}: ${found} does not fit the option "decimal". Correct the cell or the option.`,
  negative: (place: string, found: string) => `${place}: ${found} is negative. Enter 0 or more.`,
  notWhole: (place: string, found: string) =>
    `${place}: ${found} is not a whole number. Enter one without decimals.`,
  notPositive: (place: string, found: string) =>
    `${place}: ${found} is not above 0. Enter a positive number, or remove the option.`,
  outOfRange: (place: string, found: string) =>
    `${place}: ${found} is too large. Enter a smaller number, or "none".`,
  notShare: (place: string, found: string) => `${place}: ${found} is not a share below 1 (100%).`,
  asPercent: (value: number) => `For ${value} percent, write ${value}%.`,
  asVotes: (value: number) => `For ${count(value, "vote")}, use the option "threshold votes".`,
  notVotes: (place: string, found: string) =>
    `${place}: ${found} is less than one vote. For a share, use the option "threshold".`,
  quorumAsShare: (place: string, found: string) =>
    `${place}: takes "either" or "both", not ${found}. For a least share, use the option "threshold"; for a least number, "threshold votes".`,
  zeroTotal: (place: string) =>
    `${place}: a total of 0, or a blank, would make every value 0. Enter the sum that you want, which may be negative, or remove the option.`,
  groupMissing: (place: string) => `${place}: this value has no group. Enter one.`,
  unknownGroup: (place: string, found: string) => `${place}: ${found} is not in "groups". Spell both alike.`,
  groupTotals: (size: string) =>
    `total: has ${size} cells. It takes one number, or two columns: group and total.`,
  namesInColumn: (place: string, found: string) =>
    `${place}: this column holds names such as ${found}. Leave it out of the range. The lists' names belong in the option "names".`,
  namesInRow: (place: string, found: string) =>
    `${place}: this row holds names such as ${found}. Leave it out of the range. The lists' names belong in the option "names".`,
  notMark: (place: string, found: string) =>
    `${place}: ${found} is neither yes nor no. Use TRUE, 1 or x for yes, and FALSE or a blank for no.`,
  notLabel: (place: string, found: string) =>
    `${place}: ${found} is not a label. Enter text or a number, or leave the cell blank.`,
  digits: (place: string, found: string, most: number) =>
    `${place}: ${found} is out of range. Use -${most} to ${most}.`,
  unreadable: (place: string, found: string) => `${place}: holds ${found}. Correct that cell first.`,
  totalIncluded: (place: string, found: string) =>
    `${place}: ${found} is the total of the others. Leave it out of the ranges.`,

  ragged: (name: string) => `${name}: the rows are not equally long. Use a rectangular range.`,
  oneValue: (name: string, size: string) => `${name}: takes one value, but has ${size} cells.`,
  oneLine: (name: string, size: string) => `${name}: takes one column or one row, but has ${size} cells.`,
  unequalSize: (name: string, size: string, other: string, otherSize: string) =>
    `${name}: has ${size} cells, but ${other} has ${otherSize}. Use ranges of the same size, with a value for each list.`,
  seatsOfContest: (size: string) =>
    `seats: one contest takes one number, but this has ${size} cells. For several districts, add the option "districts".`,
  seatsOfTable: (votes: string, seats: string, columns: number, rows: number) =>
    `seats: has ${seats} cells, but votes has ${votes}. Give a row of ${columns} if the districts are the columns, or a column of ${rows} if they are the rows.`,
  orAddUp: 'If the table holds the polling places of one contest, add the option "add up".',
  summedSize: (name: string, size: string, lists: number) =>
    `${name}: has ${size} cells, but "add up" gives ${count(lists, "list")}. Use a row or a column with a value for each list.`,
  summedDistricts:
    'The option "add up" makes one contest of the table, so "districts" does not apply. Remove one of them.',
  districtTable: (name: string, size: string) =>
    `${name}: with "districts" it takes two columns, the district and its number, or that number beside each list, but has ${size} cells.`,
  districtTwice: (place: string, found: string) =>
    `${place}: the district ${found} stands twice. Keep one of them.`,
  districtDiffers: (place: string, found: string, district: string, other: number) =>
    `${place}: ${district} has ${found} here, but ${other} in an earlier row. Enter the same number in all its rows.`,
  districtWithoutSeats: (place: string, found: string) =>
    `${place}: the district ${found} is not in seats. Add it there, or spell both alike.`,
  districtMissing: (place: string) =>
    `${place}: this row has votes but no district. Enter the district in every row.`,
  nameMissing: (place: string) => `${place}: this row has votes but no name. Enter the party in every row.`,
  namesNeeded: 'Add the option "names", which tells which rows of different districts belong to one party.',
  oneForEach: (name: string, size: string, areas: number) =>
    `${name}: has ${size} cells, but takes one number for each ${name === "party seats" ? "party" : "district"}, ${areas} in all.`,
  missingFrom: (name: string, label: string) =>
    `${name}: ${label} is missing. Add it, with 0 if ${name === "outstanding" ? "its count is final" : "it has none"}.`,
  unknownLabel: (place: string, found: string) =>
    `${place}: ${found} is not among the votes' labels. Spell both alike.`,
  nameTwice: (place: string, found: string) => `${place}: ${found} stands twice. Keep one of them.`,
  regionMissing: (place: string) =>
    `${place}: this district has no region. Enter it in one of its rows at least.`,
  labelMissing: (place: string) =>
    `${place}: this candidate's cell is blank. Fill it in for every candidate.`,
  listWithoutSeats: (place: string, found: string) =>
    `${place}: the list ${found} is not in list_seats. Add it there, with 0 if it has no seat, or spell both alike.`,
  listTwice: (place: string, found: string) =>
    `${place}: the list ${found} stands twice. Keep one of them, or add the option "districts".`,
  listSeats: (size: string) =>
    `list_seats: has ${size} cells. It takes two columns, list and seats, or with "districts" three: district, list and seats.`,
  /** Words that mean just the same as an option, a choice or a method. They are suggested, never accepted. */
  synonyms: {
    names: "list names, party names",
    districts: "constituencies",
    "add up": "sum up",
    alliances: "apparentments, list alliances",
    threshold: "electoral threshold, hurdle",
    "threshold votes": "minimum votes, min votes, votes threshold",
    exclude: "excluded, excluded rows",
    min: "minimum, min seats, minimum seats, fewest seats",
    max: "maximum, max seats, maximum seats, most seats",
    ties: "tie break, tiebreaker",
    lots: "drawn lots",
    decimal: "decimal mark, decimal separator",
    party: "parties",
    dhondt: "hondt",
    "huntington-hill": "huntington, hill, equal proportions",
    "sainte-lague": "schepers, lague",
    hare: "niemeyer",
    biproportional: "double proportional",
  } as Record<string, string | undefined>,
  didYouMean: (name: string) => `Did you mean "${name}"?`,
  noMethod: (place: string) => `${place}: no method is given. Enter its name in quotes, such as "Z".`,
  unknownMethod: (place: string, found: string) => `${place}: ${found} is not a known method.`,
  notChoice: (name: string, found: string, choices: string) => `${name}: ${found} is not one of ${choices}.`,
  unknownOption: (found: string) => `${found} is not a known option.`,
  optionWithoutName: (found: string) =>
    `options: ${found} stands where an option's name belongs. Write pairs such as "ties", "order".`,
  optionRange: (size: string) =>
    `options: a range of ${size} cells stands where an option's name belongs. Put the name before it, or use two columns of names and values.`,
  optionWithoutValue: (name: string) => `The option "${name}" has no value. Add one after it.`,
  optionTwice: (name: string) => `The option "${name}" is given twice. Remove one.`,
  optionNotFor: (name: string, target: string) =>
    `The option "${name}" does not apply to ${target}. Remove it.`,
  swissOnlyZ: 'ties: "swiss" applies to method Z only. Choose another rule.',

  wonByDistrict:
    "won: with several districts, a table of names takes three columns: district, name and seats.",
  tie: {
    seats: (names: string, seats: number) => `Tie: ${names} have an equal claim to ${count(seats, "seat")}.`,
    units: (names: string, units: number) => `Tie: ${names} have an equal claim to ${count(units, "unit")}.`,
    advice:
      'Decide it with the drawn numbers in the option "lots", or with a rule such as "order" in "ties".',
    swissAdvice:
      'By law the list whose candidate in line has more votes wins, and only then a lot. Give the winner the lowest number in the option "lots".',
  },

  tooManyCells: (name: string, limit: number) =>
    `${name}: is over the limit of ${big(limit)} cells. Use a smaller range.`,
  resultTooLarge: (limit: number) =>
    `The result would be over the limit of ${big(limit)} cells. Use smaller ranges.`,
  tooManyErrors: "Too many cells would show an error for Excel to take them. The first says:",
  limits: {
    seats: (limit: number) => `The seats or the total are over the limit of ${big(limit)} (10^12).`,
    "table-cells": (limit: number) =>
      `A biproportional or rounded table is over the limit of ${big(limit)} cells.`,
    "table-seats": (limit: number) => `The biproportional method is over its limit of ${big(limit)} seats.`,
    "table-side": (limit: number) =>
      `The parties and the districts are both over the biproportional method's limit of ${big(limit)}.`,
    "analysis-size": (limit: number) =>
      `Margins and secure seats are over their limit of ${Math.sqrt(limit)} lists with votes in one district, or up to ${big(limit / 18)} in many small ones. Use fewer lists.`,
    "analysis-work": (limit: number) =>
      `Margins or secure seats are over the limit of ${big(limit)} trial steps. Use fewer lists or districts.`,
    "single-steps": (limit: number) =>
      `This rule gives seats one at a time, and is over its limit: ${big(limit / 200)} such seats, or with more than 200 lists, ${big(limit)} ÷ the lists.`,
    magnitude: (limit: number) =>
      `The numbers are over this function's limit of about ${big(limit)} in all, or too close to 0. Scale them.`,
    "far-apart": (limit: number) =>
      `With numbers this many orders of magnitude apart, the limit is ${big(limit)} rows. Set the smallest to 0.`,
    divisors: (limit: number) =>
      `divisors: is over the limit of ${big(limit)} values. They are continued by their last difference.`,
    quotients: (limit: number) => `The table of quotients would be over the limit of ${big(limit)} cells.`,
    "bounded-values": (limit: number) => `With "min" or "max", the limit is ${big(limit)} values.`,
    results: (limit: number) =>
      `There are more than ${big(limit)} equally good results, which is the limit. See their range with "ties", "fewest" and "most".`,
  },

  problems: {
    "no-votes": "There are no votes yet.",
    invalid: (name: string) => `${name}: the value is out of range.`,
    "district-without-votes": "no votes yet. The biproportional method needs votes in every district.",
    "nobody-admitted": "No list reaches the threshold, so the seats cannot be filled.",
    "all-excluded": 'Every list with votes is marked in "exclude", so the seats cannot be filled.',
    "divisors-not-rising":
      'The divisors must rise, and there must be at least two. Check "divisors" and "first divisor".',
    "one-contest-only": "This function takes one contest: one column or row of votes, without districts.",
    "not-biproportional":
      'Under the biproportional method, margins and secure seats are not available for single lists. Add "by", "party" to get those of the parties.',
    "zero-sum": 'The values add up to 0, so they cannot be scaled to "total".',
    "no-seats": "There are no seats. Enter at least 1.",
    "lots-twice":
      'There are drawn numbers in both "ties" and "lots". Keep those in "lots", and give "ties" a rule or remove it.',
    "levelling-waits": "no votes yet. Levelling seats need votes in every district.",
    "no-seat-cost": 'has no district seats, so "placing" cannot go by their cost. Choose "votes" or "share".',
    "quota-zero": "The quota rounds to 0. This method needs counts of votes, not shares.",
    "rules-conflict": (rule: string, other: string) =>
      `${rule} cannot be combined with ${other}. Remove one of them.`,
    "rule-needs": (rule: string, needs: string[]) => `${rule} needs the option ${needs.join(" or ")}.`,
    "no-room-to-grow": (rule: string) =>
      `${rule} makes the house grow, but "levelling seats" fixes the seats of each district. Give them as one number.`,
    "not-foreseeable": (rule: string) =>
      `This figure is not available with ${rule}, since it could not be guaranteed.`,
    "no-divisor": (rule: string) =>
      `With ${rule}, no single divisor gives the result. APPORTION_EXPLAIN shows each stage.`,
    "no-quotients": (rule: string): string =>
      `With ${rule}, the seats do not go to the highest quotients of one table. APPORTION_EXPLAIN shows each step.`,
    "outside-bounds": (list: string, rule: string) =>
      `${list}: its seats from ${rule} do not fit its "min" and "max".`,
    "party-differs": (list: string, rule: string) =>
      `${list} has another ${rule} than the party's other rows. Enter the same in all of them.`,
    "levelling-unplaced": (parties: string, seats: number) =>
      `No solution: ${count(seats, "levelling seat")} of ${parties} cannot be placed. No district where they have votes has one left.`,
    "won-exceed": (seats: number, won: number) =>
      `The seats "won" add up to ${won}, more than the ${count(seats, "seat")}. They are part of the seats, so include them there.`,
    "bonus-exceeds": (seats: number, bonus: number) =>
      `The "bonus" of ${bonus} is more than the ${count(seats, "seat")}.`,
    "party-seats-differ": (seats: number, sum: number) =>
      `The "party seats" add up to ${sum}, but the districts have ${count(seats, "seat")}.`,
    "majority-impossible": (list: string) =>
      `No solution: "majority" changes the seats of ${list}, and the other lists cannot make up for it.`,
    "bonus-alone": (list: string) =>
      `${list} gets just its "bonus", and no other list can take the remaining seats.`,
    "region-differs": (list: string) =>
      `${list} has another region than the other rows of its district. Enter the same in all of them.`,
    "too-few-seats": (seats: number, lists: number) =>
      `Too few seats: this method gives every list with votes a seat, but there are ${lists} lists and ${count(seats, "seat")}.`,
    "minimums-exceed": (seats: number, needed: number) =>
      `The minimums ("min") add up to ${needed}, more than the ${count(seats, "seat")}.`,
    "maximums-short": (seats: number, allowed: number) =>
      `The maximums ("max") add up to ${allowed}, fewer than the ${count(seats, "seat")}.`,
    "total-too-low": (total: number, least: number) =>
      `The total ${total} is too low: the bounds and the measure allow no less than ${least}.`,
    "total-too-high": (total: number, most: number) =>
      `The total ${total} is too high: the bounds and the measure allow no more than ${most}.`,
    "quota-overfills": (quota: number, filled: number, seats: number) =>
      `The quota ${quota} is too small: it gives ${filled} seats, but there are only ${seats}.`,
    "quota-underfills": (quota: number, filled: number, seats: number) =>
      `The quota ${quota} is too large: it gives ${filled} of ${seats} seats, and the remainders cannot fill the rest.${quota === 1 ? " It needs counts of votes, not shares." : ""}`,
    "empty-range": (list: string) => `${list}: no number is allowed. Check its "min" and "max".`,
    "sub-alliance-alone": (list: string) =>
      `${list} is in a sub-alliance but in no alliance. Enter its label in "alliances".`,
    "party-twice": (list: string) => `${list} stands twice in this district. Add up its rows.`,
    "infinite-index": (list: string) =>
      `This index is infinite here: ${list} has seats without votes or, for Z, fewer seats than the whole part of its quota.`,
    "not-convex": (item: string, units: number) =>
      `costs, ${item}: not convex at ${count(units, "unit")}. No step may cost less than the one before it. A blank counts as 0; write x where forbidden.`,
    "tied-totals": (parties: string) =>
      `Tie: ${parties} have equal claims in the party totals. The districts have to wait until that is decided, with the option "ties".`,
    "parties-without-room": (parties: string, districts: string, needed: number, available: number) =>
      `No solution: ${parties} must get ${count(needed, "seat")}, but can get only ${available} in the districts where they have votes (${districts}).`,
    "districts-unfilled": (parties: string, districts: string, needed: number, available: number) =>
      `No solution: ${districts} must fill ${count(needed, "seat")}, but the parties with votes there (${parties}) have only ${available} to give.`,
    "winners-without-seats": (party: string, districts: string, needed: number, available: number) =>
      `No solution: as "district winner", ${party} must get ${count(needed, "seat")} (${districts}), but its total is ${available}.`,
  },

  internal: (detail: string) => `The add-in failed on this input. Please report it: ${detail}`,
};

export type Messages = typeof messages;
