import { summed } from "./invented";
import { pick, questionsOf } from "./sheet";

/** Habits of published files, each on invented figures whose sums the test works out for itself. */

const NAMES = ["Qa", "Qb", "Qc", "Qd"];
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const text = (rows) => rows.map((row) => row.join("|")).join("\n");
const placeName = (at) =>
  `W${"aeiouy"[at % 6]}${"bcdfghjklm"[Math.floor(at / 6) % 10]}${"x".repeat(at / 60)}`;

/** Places that differ in size and in taste, with the lists ever weaker. */
function placesOf(length, seed = 1) {
  let state = 7919 * seed;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  return Array.from({ length }, (_, at) => {
    const size = 300 * 6 ** random();
    const votes = NAMES.map((_, list) => Math.round((size * (0.4 + random())) / (1 + list)));
    return { name: placeName(at), votes, valid: sum(votes) };
  });
}

const totalsOf = (places, names = NAMES) =>
  Object.fromEntries(names.map((name, list) => [name, sum(places.map(({ votes }) => votes[list]))]));
const outcome = (taken) => [summed(taken), taken.verdict.kind];

const PLACES = placesOf(24);
const VOTES = totalsOf(PLACES);
const wide = (heading, row, places = PLACES) => text([heading, ...places.map(row)]);

describe("places in rows", () => {
  test("a heading for valid votes over every list makes none of them a total", () => {
    const above = ["", ...Array(5).fill("Gültige Stimmen")].join("|");
    const table = wide(["Ort", "Insgesamt", ...NAMES], ({ name, valid, votes }) => [name, valid, ...votes]);
    expect(outcome(pick(`${above}\n${table}`, "C4"))).toEqual([VOTES, "agrees"]);
  });

  test("codes are no list, though nothing says what they are", () => {
    const table = wide(["Xa", ...NAMES], ({ votes }, at) => [500_011 + 37 * at, ...votes]);
    expect(summed(pick(table))).toEqual(VOTES);
  });

  test("votes that rise from row to row are no codes", () => {
    const places = PLACES.map((place, at) => ({
      ...place,
      votes: [1000 + 5 * at, 900 + 3 * at, 600 + at, 90 + at],
    }));
    const table = wide(["Gemeinde", ...NAMES], ({ name, votes }) => [name, ...votes], places);
    expect(summed(pick(table))).toEqual(totalsOf(places));
  });

  test("postal codes are no years", () => {
    const codes = [2000, 2012, 2013, 2016, 2022, 2034, 2036, 2072];
    const places = PLACES.slice(0, 8);
    const table = wide(
      ["Gemeinde", ...NAMES],
      ({ name, votes }, at) => [`${codes[at]} ${name}`, ...votes],
      places,
    );
    expect(summed(pick(table))).toEqual(totalsOf(places));
  });

  test("postal votes are added to the others, though they are as many", () => {
    const rows = PLACES.flatMap(({ name, votes }) => [
      [name, "Urne", ...votes.map((all) => Math.ceil(0.51 * all))],
      [name, "Brief", ...votes.map((all) => all - Math.ceil(0.51 * all))],
    ]);
    expect(summed(pick(text([["Gemeinde", "Xa", ...NAMES], ...rows])))).toEqual(VOTES);
  });

  test("the voters are no list, though they follow the lists and are never their exact sum", () => {
    const table = wide(["Ort", ...NAMES, "Xa", "Xb"], ({ name, votes, valid }, at) => [
      ...[name, ...votes],
      ...[Math.round(valid * (1.4 + (at % 5) / 10)), valid + 3 + (at % 7)],
    ]);
    expect(outcome(pick(table))).toEqual([VOTES, "no total"]);
  });

  test("a pivot table's sums are the lists", () => {
    const names = [...NAMES, "Qe"].map((name) => `Sum of ${name}`);
    const places = PLACES.map((place, at) => ({ ...place, votes: [...place.votes, 30 + ((at * 37) % 91)] }));
    const table = wide(["Gemeinde", ...names], ({ name, votes }) => [name, ...votes], places);
    expect(summed(pick(table))).toEqual(totalsOf(places, names));
  });

  test("columns in no order", () => {
    const table = wide(["Ort", "Qa", "Xa", "Qb", "Xb", "Qc", "Xc", "Qd"], ({ name, votes, valid }, at) => [
      ...[name, votes[0], 2 * valid + at, votes[1]],
      ...[valid, votes[2], valid + 11 + (at % 3), votes[3]],
    ]);
    expect(outcome(pick(table))).toEqual([VOTES, "agrees"]);
  });

  test("the lists beside their candidates' ballot, with no total", () => {
    const table = wide(["Ort", ...NAMES, "Xa", "Xb"], ({ name, votes: [a, b, c, d] }, at) => [
      ...[name, a, b, c, d],
      ...[a + d + (at % 9), b + c + 20],
    ]);
    expect([summed(pick(table)), questionsOf(pick(table))]).toEqual([
      VOTES,
      expect.arrayContaining(["votes"]),
    ]);
  });

  test("each list with the two parts of its votes", () => {
    const heading = NAMES.flatMap((name) => [`${name} - Xa`, `${name} - Yb`, `${name} - Zc`]);
    const table = wide(["Ort", "Total", ...heading], ({ name, valid, votes }) => [
      ...[name, valid],
      ...votes.flatMap((all) => [all, all - Math.floor(all / 3), Math.floor(all / 3)]),
    ]);
    const names = NAMES.map((name) => `${name} - Xa`);
    expect(outcome(pick(table))).toEqual([totalsOf(PLACES, names), "agrees"]);
  });

  test("places lettered within their towns are all added up", () => {
    const towns = [3, 1, 2, 2, 4, 2, 3, 1, 2, 4].flatMap((places, town) =>
      Array.from({ length: places }, (_, place) => [placeName(town), "ABCD"[place]]),
    );
    const table = wide(["Gemeinde", "Xb", "Total", ...NAMES], ({ valid, votes }, at) => [
      ...towns[at],
      valid,
      ...votes,
    ]);
    expect(outcome(pick(table))).toEqual([VOTES, "agrees"]);
  });

  test("one of hundreds has a word of ours in its name", () => {
    const many = placesOf(150).map((place, at) => (at === 70 ? { ...place, name: "Dorf Quorum" } : place));
    const table = wide(["Ort", ...NAMES], ({ name, votes }) => [name, ...votes], many);
    expect(summed(pick(table))).toEqual(totalsOf(many));
  });

  test("rows of shares, and of the first vote, between those of the second", () => {
    const firsts = placesOf(24, 2);
    const rows = PLACES.flatMap((second, at) =>
      [firsts[at], second].flatMap(({ valid, votes }, vote) => [
        ["A", second.name, vote + 1, valid, ...votes],
        ["P", second.name, vote + 1, 100, ...votes.map((own) => ((100 * own) / valid).toFixed(3))],
      ]),
    );
    expect(outcome(pick(text([["Xa", "Ort", "Xb", "Total", ...NAMES], ...rows])))).toEqual([VOTES, "agrees"]);
  });

  test("the years of several elections under each place, which is named once", () => {
    const elections = [[2022, PLACES], ...[2017, 2012, 2004, 1999].map((year) => [year, placesOf(24, year)])];
    const rows = PLACES.flatMap(({ name }, at) =>
      elections.map(([year, places], row) => [row ? "" : name, year, places[at].valid, ...places[at].votes]),
    );
    const taken = pick(text([["Ort", "Xa", "Total", ...NAMES], ...rows]));
    expect([...outcome(taken), questionsOf(taken)[0]]).toEqual([VOTES, "agrees", "sort"]);
  });

  test("a block of first votes above one of second votes", () => {
    const rows = (places) => text(places.map(({ name, valid, votes }) => [name, valid, ...votes]));
    const table = `Ort|Total|${NAMES.join("|")}\nErststimmen\n${rows(placesOf(24, 2))}\nZweitstimmen\n${rows(PLACES)}`;
    expect([...outcome(pick(table)), questionsOf(pick(table))[0]]).toEqual([VOTES, "agrees", "sort"]);
  });

  test("each row's own total does not vouch for a place that stands twice", () => {
    const again = [...PLACES, { ...PLACES[23], name: "Xyz" }];
    const table = wide(
      ["Gemeinde", "Total", ...NAMES],
      ({ name, valid, votes }) => [name, valid, ...votes],
      again,
    );
    expect(pick(table).verdict.kind).toBe("no total");
  });

  test("one place's seats are not the house", () => {
    const rows = PLACES.flatMap(({ name, valid, votes }, at) => [
      [name, "Stimmen", valid, ...votes],
      ["", "Sitze", ...(at < 22 ? [10 + at, 4 + at, 3, 2, 1] : [])],
    ]);
    const taken = pick(text([["Gemeinde", "", "Total", ...NAMES], ...rows]), "A1", { parts: "places" });
    expect([summed(taken), taken.derived.seats]).toEqual([VOTES, undefined]);
  });

  test("the whole comes first, and then its votes divided in two ways", () => {
    const groups = [PLACES.filter((_, at) => at % 2), PLACES.filter((_, at) => at % 2 === 0)];
    const row = (name, places) => [
      name,
      sum(places.map(({ valid }) => valid)),
      ...Object.values(totalsOf(places)),
    ];
    const rows = [
      ...[row("Stadt", PLACES), row("Xa", groups[0]), row("Xb", groups[1])],
      ...PLACES.map((place) => row(place.name, [place])),
    ];
    expect(outcome(pick(text([["Ort", "Total", ...NAMES], ...rows])))).toEqual([VOTES, "agrees"]);
  });
});

describe("the table's extent", () => {
  const row = ({ name, valid, votes }) => [name, valid, ...votes];
  const heading = ["Ort", "Total", ...NAMES];

  test.each(["C3", "C22"])("takes in every page of a printed table, from %s", (cell) => {
    const pages = [PLACES.slice(0, 12), PLACES.slice(12)].map((page) => wide(heading, row, page));
    expect(outcome(pick(pages.join("\n\nContinued\n\n"), cell))).toEqual([VOTES, "agrees"]);
  });

  test.each(["C3", "C26"])("goes on after a long gap, from %s", (cell) => {
    const table = `${wide(heading, row, PLACES.slice(0, 12))}${"\n".repeat(7)}${text(PLACES.slice(12).map(row))}`;
    expect(outcome(pick(table, cell))).toEqual([VOTES, "agrees"]);
  });

  test.each(["C3", "I9"])("reaches over blank columns to the last lists, from %s", (cell) => {
    const spaced = (cells) => [...cells.slice(0, 4), "", "", "", ...cells.slice(4)];
    const table = wide(spaced(heading), (place) => spaced(row(place)));
    expect(outcome(pick(table, cell))).toEqual([VOTES, "agrees"]);
  });

  test("takes in headings that stand a row apart, under several titles", () => {
    const rows = text(PLACES.map(({ name, valid, votes }) => [name, "Xa", valid, ...votes]));
    const table = `Xyz\nYzx\nZxy\nGemeinde|Xb|Total|${NAMES.join("|")}\n\n${rows}`;
    expect(outcome(pick(table, "D9"))).toEqual([VOTES, "agrees"]);
  });

  test.each(["NA", "99%"])("has a list called %s", (name) => {
    const names = ["Qa", "Qb", "Qc", name];
    const table = wide(["Ort", "Total", ...names], row);
    expect(summed(pick(`Xyz\n${table}`, "C4"))).toEqual(totalsOf(PLACES, names));
  });
});

describe("lists in rows", () => {
  const lists = Object.entries(VOTES);
  const all = sum(Object.values(VOTES));

  test("shares show which column holds the votes", () => {
    const rows = lists.map(([name, votes], at) => [
      name,
      [712, 47, 9031, 166][at],
      votes,
      ((100 * votes) / all).toFixed(2),
    ]);
    expect(summed(pick(text([["Xa", "Xb", "Xc", "Xd"], ...rows])))).toEqual(VOTES);
  });

  test("of two years with exact shares, the later one", () => {
    const earlier = totalsOf(placesOf(24, 3));
    const share = (votes, name) => (100 * votes[name]) / sum(Object.values(votes));
    const rows = NAMES.map((name) => [
      name,
      ...[VOTES, earlier].flatMap((one) => [one[name], share(one, name)]),
    ]);
    expect(summed(pick(text([["Party", "2025", "%", "2020", "%"], ...rows])))).toEqual(VOTES);
  });

  test("a party may be called after seats", () => {
    const table = "Party|Votes\nQa|4512\nQb|3877\nEscaños en Blanco|891\nQc|310\nQd|77";
    expect(summed(pick(table))["Escaños en Blanco"]).toBe(891);
  });

  test("valid votes with workings beside them are no total", () => {
    const rows = lists.map(([name, votes], at) => [name, votes, votes % 997, 150 - 7 * at]);
    expect(outcome(pick(text([["Xa", "Valid votes", "Xb", "Xc"], ...rows])))).toEqual([VOTES, "no total"]);
  });

  test.each([
    ["3 May 2015", "1 November 2015", "2018"],
    ["E20210404_all", "E20240609_all", "E20241027_all"],
  ])("elections in columns are not added up: %s", (...dates) => {
    const [earliest, earlier] = [2, 3].map((seed) => totalsOf(placesOf(24, seed)));
    const rows = lists.map(([name, votes]) => [name, earliest[name], earlier[name], votes]);
    expect(summed(pick(text([["Party", ...dates], ...rows])))).toEqual(VOTES);
  });
});

describe("a row for each list in each place", () => {
  const long = (heading, row) =>
    text([
      heading,
      ...PLACES.flatMap((place) => NAMES.flatMap((name, list) => row(place, name, place.votes[list]))),
    ]);

  test("the election's name on every row is no heading", () => {
    const table = long(["Xa", "Xb", "Party", "Xc"], (place, name, votes) => [
      ["Deputies Zork", place.name, name, votes],
    ]);
    expect(summed(pick(table))).toEqual(VOTES);
  });

  test("a list's own votes, repeated beside each of its candidates, count once", () => {
    const table = long(["Gemeinde", "Party", "Xa", "Xb", "Xc"], (place, name, votes) =>
      [0.5, 0.3, 0.1].map((share, at) => [
        place.name,
        name,
        votes,
        `${name}${"xyz"[at]}`,
        Math.floor(share * votes),
      ]),
    );
    expect(summed(pick(table))).toEqual(VOTES);
  });

  test("shares show which of two counts is the votes", () => {
    const table = long(["Xa", "Xb", "Xc", "Xd", "Xe"], (place, name, votes) => [
      [
        place.name,
        name,
        Math.round(votes * (name === "Qa" ? 1.6 : 0.7)),
        votes,
        ((100 * votes) / place.valid).toFixed(2),
      ],
    ]);
    expect(summed(pick(table))).toEqual(VOTES);
  });

  test.each([
    ["has most votes everywhere", (votes) => 9 * votes],
    ["has very few", (votes) => 1 + (votes % 2)],
  ])("the first list is a list, though it %s", (_, changed) => {
    const table = long(["Xa", "List", "Xc"], (place, name, votes) => [
      [place.name, name, name === "Qa" ? changed(votes) : 3 * votes],
    ]);
    expect(summed(pick(table)).Qa).toBe(sum(PLACES.map(({ votes }) => changed(votes[0]))));
  });

  test("a row that adds up every column is no third sort of vote", () => {
    const rows = Object.entries(VOTES).flatMap(([name, votes], at) => [
      [name, 1, votes + 50 * at + 7],
      [name, 2, votes],
    ]);
    const total = ["Total", 12, sum(rows.map(([, , votes]) => votes))];
    expect(summed(pick(text([["Partei", "Stimme", "Anzahl"], ...rows, total])))).toEqual(VOTES);
  });

  test("candidates go to their lists, not to their parties", () => {
    const rows = Array.from({ length: 30 }, (_, at) => [
      `N${at}x`,
      NAMES[at % 3],
      `P${"abcdef"[at % 6]}`,
      100 + at,
    ]);
    const taken = pick(
      text([
        ["Candidate", "List", "Party", "Votes"],
        ...rows.map((row, at) => (at < 29 ? row : ["N29x", "Qd", "Pg", 129])),
      ]),
    );
    expect(summed(taken)).toEqual({ Qa: 1135, Qb: 1145, Qc: 1026, Qd: 129 });
  });
});

test.each(["невалидни", "Érvénytelen", "Geçersiz", "무효투표수", "Tidak sah"])(
  "%s votes are no list",
  (word) => {
    const table = wide(
      ["Ort", "Qa", "Qb", word, "Qc", "Qd", "Xa"],
      ({ name, votes: [a, b, c, d], valid }, at) => [...[name, a, b, 5 + at], ...[c, d, valid + 5 + at]],
    );
    expect(outcome(pick(table))).toEqual([VOTES, "agrees"]);
  },
);
