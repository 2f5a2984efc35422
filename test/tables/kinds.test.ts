import { formatAddress } from "../../src/sheet/address";
import { summaryOf } from "../../src/tables/summary";
import { summed } from "./invented";
import { pick, questionsOf } from "./sheet";

const lines = (length, line) => Array.from({ length }, (_, at) => line(at)).join("\n");
const THREE = { SP: 4512, SVP: 3877, FDP: 2109 };

test("records of an area's ballots, then of its lists in other columns", () => {
  const taken = pick(`
    Qa|Qb|Qc|Qd|Qe|Qf|Qg|Qh|Qi
    F|Nord|20311|10620|10498
    T|||||SP|4512
    T|||||SVP|3877
    T|||||||Minority|2109
    F|Süd|9034|5061|5023
    T|||||SVP|2954
    T|||||SP|1203
    T|||||||Minority|866`);
  expect([summed(taken), taken.verdict.kind]).toEqual([{ SP: 5715, SVP: 6831, Minority: 2975 }, "agrees"]);
});

// List 51 has 100, 110… in the five areas, list 52 twice as many, and so on.
const votesOf = (at) => (1 + (at % 4)) * (100 + 10 * (at >> 2));
const CODES = [63, 17, 58, 24];

test("codes without headings", () => {
  const table = lines(20, (at) => `3|4|${201 + 7 * (at >> 2)}|${CODES[at % 4]}|${votesOf(at)}`);
  expect(summed(pick(table))).toEqual({ 63: 600, 17: 1200, 58: 1800, 24: 2400 });
});

test("the number of a polling place, which is larger than its votes", () => {
  const rows = lines(20, (at) => `Au|${26730 + 7 * (at >> 2)}|Q${"abcd"[at % 4]}|${votesOf(at)}`);
  expect(summed(pick(`Xa|Xb|Xc|Xd\n${rows}`))).toEqual({ Qa: 600, Qb: 1200, Qc: 1800, Qd: 2400 });
});

test("lists by number, in districts by code", () => {
  const rows = lines(12, (at) => `${11 + (at % 4)}-00|${1 + (at >> 2)}|${1000 + 101 * at}`);
  expect(summed(pick(`xa|party_id|xb\n${rows}`))).toEqual({ 1: 4606, 2: 6222, 3: 7838 });
});

test("hundreds of candidates, under headings that we have no words for", () => {
  const rows = lines(200, (at) => `N${at}x|Q${"abcde"[at % 5]}|${at % 2 ? 300 : 700}`);
  const taken = pick(`Xa|Xb|Xc\n${rows}`);
  expect(summed(taken)).toEqual({ Qa: 20000, Qb: 20000, Qc: 20000, Qd: 20000, Qe: 20000 });
  expect(questionsOf(taken)).toContain("merge");
});

test("lists that each come with the parts of their votes", () => {
  const table = `
    Ort|AAA|AAA (qa)|AAA (qb)|BBB|BBB (qa)|BBB (qb)|CCC|CCC (qa)|CCC (qb)
    Au|4512|4001|511|3877|3104|773|2109|1893|216
    Berg|1203|987|216|2954|2311|643|866|701|165
    Dorf|310|263|47|424|389|35|120|97|23`;
  expect(summed(pick(table))).toEqual({ AAA: 6025, BBB: 7255, CCC: 3095 });
});

test.each([
  "Ort|Xa|AAA|BBB|Xb|CCC|DDD\nAu|8389|4512|3877|2420|2109|311\nBerg|4157|1203|2954|1003|866|137\nDorf|734|310|424|171|120|51",
  "Ort|AAA|BBB|Xa|CCC|DDD|Xb\nAu|4512|3877|8389|2109|311|2420\nBerg|1203|2954|4157|866|137|1003\nDorf|310|424|734|120|51|171",
])("the sum of one bloc among others is not that of all lists (%#)", (table) => {
  expect(summed(pick(table))).toEqual({ AAA: 6025, BBB: 7255, CCC: 3095, DDD: 499 });
});

test("a local list whose name reads like a heading", () => {
  const rows = lines(3, (at) => `W${"abc"[at]}|SP|${1001 + at}\nW${"abc"[at]}|SVP|${703 + 2 * at}`);
  const taken = pick(`District|Party|Votes\n${rows}\nWc|Union of Invalids|77`);
  expect(summed(taken)).toEqual({ SP: 3006, SVP: 2115, "Union of Invalids": 77 });
});

test("votes for none of the lists are blank votes", () => {
  const taken = pick("Party|Votes\nSP|4512\nSVP|3877\nFDP|2109\nNone of the above|310");
  expect([summed(taken), questionsOf(taken)]).toEqual([THREE, ["blank"]]);
});

test("several years of the same places are not added up", () => {
  const table =
    "Jahr|Ort|SP|SVP\n2019|Au|4512|3877\n2019|Berg|1203|2954\n2023|Au|4310|3424\n2023|Berg|1000|2333";
  expect([summed(pick(table)), questionsOf(pick(table))[0]]).toEqual([{ SP: 5310, SVP: 5757 }, "sort"]);
  expect(summed(pick(table, "A1", { sort: "2019" }))).toEqual({ SP: 5715, SVP: 6831 });
});

test.each([
  ["seats", "Total|10498\nParty|Seats\nSP|4\nSVP|3\nFDP|2", { SP: 4, SVP: 3, FDP: 2 }],
  [
    "the last election",
    "Last time\nParty|Votes\nSP|4100\nSVP|3999\nFDP|2230",
    { SP: 4100, SVP: 3999, FDP: 2230 },
  ],
])("a table of %s that touches it from below is another table", (_, lower, votes) => {
  const table = `Party|Votes\nSP|4512\nSVP|3877\nFDP|2109\n${lower}`;
  expect([summed(pick(table, "B2")), summed(pick(table, "B8"))]).toEqual([THREE, votes]);
});

test.each(["-1", "x", "NA"])(
  "%s where a list did not stand counts as none, and can be turned into 0",
  (mark) => {
    const taken = pick(`Gemeinde|Total|SP|SVP|FDP\nAu|8389|4512|3877|${mark}\nBerg|5023|1203|2954|866`);
    expect([summed(taken), taken.verdict.kind]).toEqual([{ SP: 5715, SVP: 6831, FDP: 866 }, "agrees"]);
    const { numbers } = summaryOf(taken).votes;
    expect(numbers.map(({ area, entries }) => [formatAddress(area), entries])).toEqual([["E2", [[0]]]]);
  },
);

test("an area whose name reads like a heading", () => {
  const rows = lines(
    12,
    (at) => `${["ABC 1", "DEF 1", "PCT 1"][at >> 2]}|Q${"abcd"[at % 4]}|${votesOf(at) / 10}`,
  );
  expect(summed(pick(`District|Party|Votes\n${rows}`))).toEqual({ Qa: 33, Qb: 66, Qc: 99, Qd: 132 });
});

test("one list's sum under the table is no place", () => {
  const taken = pick(
    "Ort|Total|SP|SVP|FDP\nAu|10498|4512|3877|2109\nBerg|5023|1203|2954|866\nDorf|854|310|424|120\n||||3095",
  );
  expect([summed(taken), taken.verdict.kind]).toEqual([{ SP: 6025, SVP: 7255, FDP: 3095 }, "agrees"]);
});

test("a total is no list, though a second one adds it to its parts", () => {
  expect(summed(pick("Party|Votes\nSP|4512\nSVP|3877\nFDP|2109\nTotal|10498\nTotal|20996"))).toEqual(THREE);
});

test("asks about counts that follow the total", () => {
  const taken = pick("Party|Votes\nSP|4512\nSVP|3877\nFDP|2109\nTotal|10498\nGreens|1500");
  expect([summed(taken), questionsOf(taken)]).toEqual([THREE, ["other"]]);
});

test("lists by districts, for one election under the other", () => {
  const table = `
    3 May 2019|SP|4100|1100|300|90
    3 May 2019|SVP|3999|3050|410|71
    3 May 2019|FDP|2230|901|133|28
    7 May 2023|SP|4512|1203|310|51
    7 May 2023|SVP|3877|2954|424|77
    7 May 2023|FDP|2109|866|120|23`;
  expect(summed(pick(table))).toEqual({ SP: 6076, SVP: 7332, FDP: 3118 });
  expect(questionsOf(pick(table))).toContain("votes");
});

test("more cells than the formula takes are added up beside the table", () => {
  const heading = ["Precinct", ...Array.from({ length: 41 }, (_, list) => `Party ${list}`)];
  const row = (at) => heading.map((_, list) => (list === 0 ? `P${at}` : (at * list * 37 + list) % 211));
  const { source } = pick([heading, ...Array.from({ length: 5000 }, (_, at) => row(at))]).derived;
  expect([source.addUp, source.votes.values.length]).toEqual([undefined, 41]);
}, 60_000);

test("totals do not vouch for a direction that is in doubt", () => {
  const taken = pick("|Oak|Elm|Total\nAnt|4512|1203|5715\nBee|3877|2954|6831\nTotal|8389|4157|12546");
  expect(questionsOf(taken)).toContain("direction");
  expect(taken.verdict).toEqual({ kind: "no total", votes: 12546, holdsBothWays: true });
});
