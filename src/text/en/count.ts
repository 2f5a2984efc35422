/** A finding's sentence is followed by its cells. `found` is what the first of them holds, and `meant` what it probably should. */
interface FindingText {
  readonly sentence: (found: string, meant: string) => string;
  readonly mend?: (meant: string) => string;
  /** For the button that says that all is right as it is. */
  readonly keep?: string;
}

const finding = (text: FindingText): FindingText => text;

/** What the pane and the sheet say about a count that is not complete. `n` is a number as it is shown. */
export const count = {
  alert: "The seats may be wrong: see to the count",
  more: (n: string): string => `and ${n} more`,
  changed: "The sheet has just changed, so nothing was written. Look at the notice again.",
  cannotMend:
    "The pane cannot mend this one by itself, and has changed nothing. Move the row or column next to the others, or change the formula's ranges under Set up.",
  cannotMendSums:
    "The pane cannot mend this one by itself, and has changed nothing. Change your sums so that they add up each count once. A further list needs a sum of its own, within the formula's ranges under Set up.",
  wouldMove: (cell: string): string =>
    `The seats would have to move, and the formula in ${cell} would lose them, so nothing was changed. Move the new row or column next to the others, or take that formula out and try again.`,
  findings: {
    uncounted: finding({
      sentence: () => "The formula does not count these, although they stand with the votes:",
      mend: () => "Count them",
      keep: "They are not votes",
    }),
    unproven: finding({
      sentence: () => "These figures are new, and the formula does not count them. Are they votes?",
      mend: () => "Count them",
      keep: "They are not votes",
    }),
    skipped: finding({
      sentence: () => "A sum leaves out these counts:",
      mend: () => "Extend the sum",
      keep: "They are not votes",
    }),
    twice: finding({ sentence: () => "The sums add up these counts more than once:" }),
    total: finding({
      sentence: () => "The formula counts a total as if it were votes:",
      mend: () => "Leave it out",
      keep: "It is not a total",
    }),
    missed: finding({
      sentence: (_, meant) => `The votes add up to ${meant}, which is not the total in`,
      keep: "The difference is right",
    }),
    text: finding({
      sentence: (found) => `“${found}” is not a count:`,
      mend: (meant) => `Change it to ${meant}`,
    }),
    fraction: finding({
      sentence: () => "This count is not a whole number, unlike the others:",
      mend: (meant) => `Change it to ${meant}`,
      keep: "Votes may have decimals",
    }),
    numberText: finding({
      sentence: (found) => `A sum skips counts that are stored as text, such as “${found}”:`,
      mend: () => "Turn them into numbers",
    }),
    blank: finding({ sentence: () => "These lists have no count yet:", mend: () => "They have 0 votes" }),
    absent: finding({
      sentence: () =>
        "These cells have no count. The result is provisional, unless the lists do not stand there:",
      mend: () => "They do not stand there: enter 0",
    }),
    allianceTypo: finding({
      sentence: (_, meant) =>
        `This list is not allied with those of “${meant}”, since its label is spelt differently:`,
      mend: (meant) => `Change it to “${meant}”`,
    }),
    alliance: finding({ sentence: () => "Only one list has this alliance label, so it has no effect:" }),
    staleSums: finding({
      sentence: () =>
        "Calculation is set to manual, and the sums that the formula reads are older than the counts.",
      mend: () => "Calculate now",
    }),
    manual: finding({
      sentence: () => "Calculation is set to manual, so the sheet may show older seats than the pane.",
      mend: () => "Calculate now",
    }),
    otherLot: finding({
      sentence: () => "A lot that was drawn for another tie decides this one:",
      mend: () => "Draw again",
    }),
    oldLot: finding({
      sentence: () => "These numbers decide a tie, and nothing says which tie they were drawn for:",
      mend: () => "Draw again",
      keep: "They were drawn for this one",
    }),
    alarm: finding({
      sentence: () =>
        "The check in the sheet warns, and the pane cannot tell why. Look for stray figures around the votes, and move them away. The check is in",
    }),
    report: finding({
      sentence: () => "This report was made before the formula was changed, and no longer follows it:",
      mend: () => "Bring it up to date",
    }),
    check: finding({
      sentence: () => "The check in the sheet no longer fits the formula or its table:",
      mend: () => "Renew the check",
    }),
  },
  reported: (done: string, all: string): string => `${done} of ${all} polling places have reported`,
  partial: (places: number, n: string): string =>
    places === 1 ? "One polling place is not complete" : `${n} polling places are not complete`,
  lacks: {
    counts: (cell: string): string => `has no count in ${cell}.`,
    lists: "has no row for one of the lists.",
    ballots: "has no number of ballots.",
    sum: (counted: string, expected: string): string =>
      `adds up to ${counted}, but its ballots make ${expected}.`,
  },
  ballotsHint:
    "If the ballots include invalid or blank ones, give those a heading of their own beside the counts.",
  notBallots: (title: string): string =>
    title ? `Do not check against “${title}”` : "Do not check against these ballots",
  unchecked: (title: string): string =>
    `The places are not checked against “${title}”, since none adds up to it.`,
  blanks: "Some lists have no count in a district",
  provisional: "Provisional result",
  inDoubt: "The count has errors, so the seats may be wrong",
  partly: (places: string): string => `Not complete: ${places}`,
  byLot: (winners: string, losers: string): string =>
    `By lot, a seat went to ${winners} and not to ${losers}.`,
  /** In the sheet, where a text in a formula has at most 255 letters. */
  check: {
    counted: "All figures are counted",
    shallow: "No figures are left out beside the votes. The cells behind their formulas are not checked",
    reported: "Polling places reported:",
    text: "There is text where a count belongs. Open the Apportion pane.",
    uncounted: "Figures beside the votes are not counted, or counted twice. Open the Apportion pane.",
    total: "The last row or column of the votes looks like a total. Open the Apportion pane.",
    partial: "A polling place is not complete. Open the Apportion pane.",
    fraction: "A count is not a whole number. Open the Apportion pane.",
    result: "The formula for the seats is missing, or shows an error. Open the Apportion pane.",
    error: "A count shows an error. Open the Apportion pane.",
  },
};

export type CountText = typeof count;
