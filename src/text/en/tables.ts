/** What the pane says about the table that it takes, and the headings of the cells that it adds. */
export const tables = {
  title: "Table",
  range: "Cell or range of the table",
  useSelection: "Use selection",
  noTable: "Select a cell in your table of votes, or type its range.",
  notARange: (typed: string): string =>
    `“${typed}” is not a range in this workbook. Type one such as A1:C20.`,
  tooLarge: (rows: string, cells: string): string =>
    `The pane reads up to ${rows} rows and ${cells} cells at once. Select just the table’s range, or type the formula into a cell.`,
  incomplete: "A table needs votes and at least two lists. Give them their roles below.",
  lists: (lists: number): string => `${lists} lists`,
  inDistricts: (lists: number, districts: number): string => `${lists} lists in ${districts} districts`,
  places: (places: number): string => `Added up over ${places} polling places`,
  leftOut: "Left out",
  allTaken: "All lists taken",
  allLeftOut: "All that was left out",
  reading: "Reading the table…",
  excluded: "Win no seats",
  more: (more: number): string => `${more} more`,
  row: (place: string): string => `Row ${place}`,
  column: (place: string): string => `Column ${place}`,
  quote: (title: string): string => `“${title}”`,
  texts: (cell: string, found: string): string =>
    `${cell} holds the text “${found}”, which a sum would skip.`,
  placeholder: (cell: string, found: string): string =>
    `${cell} holds “${found}” in place of a count. Enter the votes there, or 0 if there are none.`,
  convert: (found: string, number: string): string => `Turn such texts into numbers (${found} → ${number})`,
  absent: (cell: string, mark: string): string =>
    `${cell} holds ${mark}, which is read as “did not stand”. It cannot be added up with the votes.`,
  toZero: "Turn such marks into 0",
  thousands: (cell: string, number: string): string =>
    `${cell} holds the decimal number ${number}. If thousands are meant, enter the votes without a separator.`,
  spelling: (cell: string, found: string, usual: string): string =>
    `“${found}” in ${cell} is counted apart from “${usual}”. If they are the same, spell them alike.`,
  verdict: {
    titles: { agrees: "Agrees", "no total": "No total", disagrees: "Disagrees" },
    votes: (votes: string): string => `${votes} votes`,
    withSpoilt: (votes: string, spoilt: string): string =>
      `${votes} votes and ${spoilt} blank or invalid ones`,
    total: (votes: string, cell: string): string => `${votes}, equal to the total in ${cell}.`,
    totals: (votes: string, range: string): string => `${votes}, equal to the totals in ${range}.`,
    noTotal: (votes: string): string =>
      `${votes} votes. The table has no total for them, so nothing could be checked. Make sure that the right lists were taken.`,
    bothWays: (votes: string): string =>
      `${votes} votes. No total shows whether the lists run down or across, since the sums hold both ways. Make sure that the right lists were taken.`,
    over: (cell: string, printed: string, counted: string, by: string): string =>
      `${cell} says ${printed}, but the votes taken come to ${counted}: ${by} more.`,
    short: (cell: string, printed: string, counted: string, by: string): string =>
      `${cell} says ${printed}, but the votes taken come to ${counted}: ${by} fewer.`,
    more: (more: number): string => `Further totals that differ: ${more}.`,
    suspect: (cell: string): string => `They all point to ${cell}.`,
    twice: (range: string): string => `${range} is the sum of other votes taken, so those would count twice.`,
    overrule: "Use these votes all the same",
    heldBack: "The votes disagree with the table’s totals. Mend the table, or overrule that above.",
  },
  questions: {
    direction: "Where are the lists?",
    parts: (examples: string): string =>
      examples ? `What are ${examples}?` : "What do the several votes of a list stand for?",
    merge: "What about lists with the same name?",
    names: "Which column names the lists?",
    votes: "Which votes count?",
    sort: "Which sort of vote, or which year?",
    level: "Which rows are the lists?",
    total: (item: string): string => `Is ${item} a total?`,
    blank: (item: string): string => `Does ${item} count towards thresholds?`,
    seats: (item: string): string => `Does ${item} hold seats?`,
    levelling: (item: string): string => `Take ${item} off the seats?`,
    districts: (item: string): string => `Does ${item} name the districts?`,
    other: (item: string): string => `Does ${item} hold votes?`,
  },
  /** The roles that read as a yes or a no to a question. */
  answers: {
    total: { ignore: "Yes: leave it out", list: "No: it holds votes", votes: "No: it holds votes" },
    blank: { ignore: "No: leave it out", exclude: "Yes: it counts, but wins no seats" },
    seats: { list: "No: it holds votes", votes: "No: it holds votes", ignore: "No: leave it out" },
    levelling: { levelling: "Yes: they are shared out apart", ignore: "No" },
    districts: { districts: "Yes", ignore: "No" },
    other: { ignore: "No: leave it out", list: "Yes", votes: "Yes" },
  },
  directions: { down: "One in each row", across: "One in each column" },
  parts: {
    districts: "Districts with their own seats",
    places: "Polling places, to add up",
    one: "Alternatives: only one counts",
  },
  merge: { yes: "Add them up", no: "Keep them apart" },
  rowRoles: {
    list: "List",
    exclude: "Counts, wins no seats",
    districts: "Districts",
    places: "Polling places",
    seats: "Seats",
    ignore: "Leave out",
  },
  columnRoles: {
    names: "Names",
    votes: "Votes",
    districts: "Districts",
    places: "Polling places",
    seats: "Seats to fill",
    won: "Seats won",
    levelling: "Take off the seats",
    alliances: "Alliances",
    "sub-alliances": "Sub-alliances",
    exclude: "Marks: wins no seats",
    ignore: "Leave out",
  },
  correct: "Correct the reading",
  rows: "Rows",
  columns: "Columns",
  find: "Find by name or number",
  hidden: (hidden: number): string => `${hidden} more: find them above.`,
  seats: {
    label: "Seats of the districts",
    from: { table: "From this table", range: "From other cells", typed: "Typed here" },
    range: "Cells with the districts and their seats",
    total: (seats: number): string => `${seats} in all`,
    missing: (districts: string): string => `No seats yet for ${districts}.`,
    later: "You can also fill these in on the sheet after inserting.",
  },
  scaffold: {
    names: "List",
    votes: "Votes",
    districts: "District",
    alliances: "Alliance",
    "sub-alliances": "Sub-alliance",
    exclude: "No seats",
    seats: "Seats",
    house: "Seats to fill",
    place: "Polling place",
    places: "Out of",
    reported: "Reported",
    text: (range: string): string => `Text in ${range}`,
  },
};

export type TablesText = typeof tables;
