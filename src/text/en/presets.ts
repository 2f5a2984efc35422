/** Each electoral system's name, and a note on what its formula leaves out. */
export const presets = {
  "ch-national-council": {
    label: "Switzerland: National Council",
    note: "Each canton by itself, with alliances and the Swiss rule for ties. Leaves out which candidates are elected.",
  },
  "ch-cantons": {
    label: "Switzerland: seats to the cantons",
    note: "The 200 seats of the National Council; give the populations as votes. Leaves out the law's rule for equal remainders.",
  },
  "ch-zurich-city": {
    label: "Zurich: city council",
    note: "As in 2018: 5% in one district. Voter numbers are not rounded unless you add Weighting. Leaves out the candidates.",
  },
  "ch-zurich-canton": {
    label: "Zurich: cantonal council",
    note: "As in 2019: 5% in one district. Leaves out any canton-wide quorum, the rounding of voter numbers and the candidates.",
  },
  "ch-aargau": {
    label: "Aargau: grand council",
    note: "As in 2020: 5% in one district or 3% in the canton. Expects voter numbers; for party votes, remove Weighting. Leaves out the candidates.",
  },
  "ch-zug": {
    label: "Zug: cantonal council",
    note: "As in 2018: 5% in one municipality or 3% in the canton, and a seat for each local winner. Leaves out the candidates.",
  },
  "ch-grisons": {
    label: "Grisons: grand council",
    note: "As in 2022: 3% in the canton, and a seat for each district's winner. Leaves out the candidates.",
  },
  "ch-uri": {
    label: "Uri: Landrat",
    note: "As in 2020, for the municipalities that vote by lists. Leaves out those that elect by majority.",
  },
  "de-bundestag": {
    label: "Germany: Bundestag",
    note: "As in 2025, by second votes. Leaves out the constituencies, and the exemptions for minorities and for three constituencies won: give the threshold as cells, with 0 for those parties.",
  },
  "de-bundestag-states": {
    label: "Germany: Bundestag, state lists",
    note: "Divides each party's seats among its state lists: give the parties as districts. Leaves out the constituencies.",
  },
  "de-bundestag-2002": {
    label: "Germany: Bundestag 2002",
    note: "By largest remainders. Leaves out the overhang seats, and the two constituency seats of a party under the threshold.",
  },
  "us-house": {
    label: "United States: House",
    note: "The 435 seats to the states; give the apportionment populations as votes. Leaves out DC and the territories.",
  },
  "es-congress": {
    label: "Spain: Congress",
    note: "3% in each province. Blank votes count towards it: keep them as an excluded row. Leaves out how the provinces get their seats.",
  },
  "pl-sejm": {
    label: "Poland: Sejm",
    note: "5% nationwide. Leaves out the 8% for coalitions and the exemption for minorities: for those, give the threshold as cells.",
  },
  "nl-house": {
    label: "Netherlands: Tweede Kamer",
    note: "A list needs the votes of one full seat. Leaves out the rules for an absolute majority and for exhausted lists.",
  },
  "il-knesset": {
    label: "Israel: Knesset",
    note: "As in 2022. Give the surplus-vote agreements as alliances. Leaves out lists that run out of candidates.",
  },
  "se-riksdag": {
    label: "Sweden: Riksdag",
    note: "The national totals; mark a row of “others” as excluded. Leaves out the constituencies and their 12% rule.",
  },
  "no-storting": {
    label: "Norway: Storting",
    note: "The 150 district seats: give each district one seat fewer than it has. Leaves out the 19 levelling seats.",
  },
  "sk-council": {
    label: "Slovakia: National Council",
    note: "The Droop quota, which can be one vote above the law's. Leaves out the higher thresholds of coalitions: for those, give the threshold as cells.",
  },
};

export type PresetsText = typeof presets;
