/** The votes of the whole city of Zurich in A. Stoll, Das Proportionalwahl-Problem als diophantische Näherungsaufgabe. */
export const PAPER = {
  B: 53235,
  C: 107617,
  D: 46723,
  E: 21060,
  F: 165500,
  K: 176754,
  L: 30087,
  S: 325523,
  U: 193402,
};

/** National Council 2019, canton of Thurgau, 6 seats (Federal Statistical Office): list, votes, alliance, sub-alliance. */
export const THURGAU_2019: [string, number, string, string][] = [
  ["SP", 47973, "A", "A3"],
  ["SP 60+", 3692, "A", "A3"],
  ["JUSO", 2836, "A", "A3"],
  ["Grüne", 31762, "A", "A2"],
  ["Junge Grüne", 9153, "A", "A2"],
  ["Grüne Panther", 4779, "A", "A2"],
  ["glp", 26123, "A", "A1"],
  ["glp Engagiert", 4100, "A", "A1"],
  ["jglp", 4903, "A", "A1"],
  ["SVP", 152401, "B", "B2"],
  ["JSVP", 5707, "B", "B2"],
  ["FDP", 40071, "B", "B1"],
  ["FDP Frauen", 6949, "B", "B1"],
  ["Jungfreisinnige", 2356, "B", "B1"],
  ["EDU", 12283, "B", ""],
  ["CVP", 45122, "C", "C3"],
  ["CVP Newcomer", 5737, "C", "C3"],
  ["JCVP", 3856, "C", "C3"],
  ["EVP", 9312, "C", "C2"],
  ["jevp", 2187, "C", "C2"],
  ["BDP", 5148, "C", "C1"],
  ["BDP Best Agers", 3632, "C", "C1"],
  ["JBDP", 1027, "C", "C1"],
];

/** City council of Zurich 2014, the lists that passed the quorum (City of Zurich). */
export const ZURICH_2014 = {
  parties: ["SP", "SVP", "FDP", "Grüne", "glp", "CVP", "AL"],
  /** District, seats, then the votes of each party. */
  districts: [
    ["Kreis 1 und 2", 12, 30933, 18882, 24403, 13239, 12202, 5936, 5650],
    ["Kreis 3", 15, 54797, 25663, 17918, 21915, 17746, 6873, 16680],
    ["Kreis 4 und 5", 13, 40953, 9836, 10238, 15880, 12416, 3645, 17323],
    ["Kreis 6", 10, 29882, 11132, 15090, 10034, 11024, 3692, 6650],
    ["Kreis 7 und 8", 16, 62554, 34834, 69163, 28630, 26498, 11017, 10082],
    ["Kreis 9", 16, 46248, 41366, 21307, 15001, 14738, 10816, 8020],
    ["Kreis 10", 12, 40979, 24261, 21957, 13598, 13901, 4898, 8543],
    ["Kreis 11", 22, 79160, 70002, 37123, 22448, 29648, 14852, 11655],
    ["Kreis 12", 9, 11448, 10635, 3412, 2433, 2151, 2786, 1061],
  ],
};

/** Invented. For each polling place its ballots, then the votes of five lists once it has reported. */
export const COUNT = [
  [2140, 702, 561, 418, 297, 162],
  [1875, 511, 640, 302, 268, 154],
  [3020, 1045, 733, 655, 351, 236],
  [960, 244, 351, 140, 158, 67],
  [2480, 831, 602, 529, 330, 188],
  [1310, 395, 402, 231, 176, 106],
  [890],
  [620],
];

/** Invented answers to a survey, whose percentages, rounded one by one, add up to 101. */
export const SURVEY = [338, 257, 186, 124, 95];
