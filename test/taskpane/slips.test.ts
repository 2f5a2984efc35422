import { formatAddress } from "../../src/sheet/address";
import { disagreementOf } from "../../src/taskpane/picker/draft";
import { WouldReplace } from "../../src/taskpane/state/plan";
import { mend } from "../../src/taskpane/count/mend";
import { countIn } from "../../src/taskpane/count/status";
import { changingTable } from "../../src/taskpane/state/state";
import { Author } from "./author";

/** Red 1175, Green 1133, Blue 694. */
const P = [
  ["Polling place", "Red", "Green", "Blue"],
  ["North", 412, 305, 120],
  ["South", 380, 290, 177],
  ["West", 150, 420, 96],
  ["East", 233, 118, 301],
];
const TOTAL = ["Total", "=SUM(B2:B5)", "=SUM(C2:C5)", "=SUM(D2:D5)"];
const PLAIN = [
  ["List", "Votes"],
  ["Red", 600],
  ["Green", 300],
  ["Blue", 110],
];
/** Red 606, Green 326, Blue 246. */
const LONG = ["North", "South", "West", "East"].flatMap((place, at) => [
  [place, "Red", 150 + at],
  [place, "Green", 80 + at],
  [place, "Blue", 60 + at],
]);
const OF_TOTALS = '=APPORTION_Z(B6:D6, 9, "names", B1:D1)';
const ADDED_UP = '=APPORTION_Z(D2:E4, 9, "add up", "rows", "names", D1:E1, "by", "party")';

async function typed(rows, cell: string, formula: string) {
  const author = await Author.at(rows);
  await author.type(cell, [[formula]]);
  return author.select(cell);
}
const inserted = async (rows) => (await (await Author.at(rows)).insert(9)).outstanding("0");
const votesOf = ({ standings }: Author) => standings.lists.map(({ votes }) => votes);
const signOf = ({ check }: Author) => String(check)[0];
const dismiss = (author: Author) =>
  author.setAside(author.followed.findings[0].cells.map(({ area }) => area));

describe("a name does not make figures go unseen", () => {
  test.each(["Postal ballots", "Absentee ballots", "Gemeinde", "Seat Pleasant", "Seggio 5", "Platz", "Alle"])(
    "a late place called %s",
    async (name) => {
      const author = await inserted(P);
      await author.type("A6", [[name, 10, 20, 900]]);
      expect([author.findings, author.secure]).toEqual([["uncounted B6:D6"], "findings"]);
      await author.setAside([]);
      expect(signOf(author)).toBe("⚠");
      await author.mend("uncounted");
      expect([votesOf(author), author.findings, signOf(author)]).toEqual([[1185, 1153, 1594], [], "✓"]);
    },
  );

  test.each(["Ensemble", "Change", "Alle", "5%", "Mandat citoyen", "No"])(
    "a late list called %s, also without a check",
    async (name) => {
      const author = await typed([...PLAIN, [`'${name}`, 700]], "C2", "=APPORTION_Z(B2:B4, 9)");
      expect(author.findings).toEqual(["uncounted B5"]);
      await author.mend("uncounted");
      expect([votesOf(author), author.findings]).toEqual([[600, 300, 110, 700], []]);
    },
  );

  test("what only its name explains is asked about if it is new, and no rewriting of the check silences it", async () => {
    const author = await inserted(P);
    await author.type("A6", [["Turnout", 10, 20, 900]]);
    await author.enterSeats(10);
    await author.update();
    expect([author.findings, author.secure, signOf(author)]).toEqual([["unproven B6:D6"], "findings", "⚠"]);
    await dismiss(author);
    expect([author.findings, signOf(author)]).toEqual([[], "✓"]);
  });

  test("a late total needs no word if it adds up, and is never counted if it does not", async () => {
    const author = await inserted(PLAIN);
    expect((await author.type("A5", [["Total", 1010]])).findings).toEqual([]);
    expect((await author.type("B5", [[1000]])).findings).toEqual(["unproven B5"]);
    await expect(author.mend("unproven")).rejects.toThrow("has changed nothing");
  });

  test("an alarm without a cause that the pane can see is grave", async () => {
    const author = await inserted(P);
    await author.type("E6", [[900]]);
    await author.setAside([]);
    expect([author.findings[0].split(" ")[0], author.secure, signOf(author)]).toEqual([
      "alarm",
      "findings",
      "⚠",
    ]);
  });

  test("a row of words is a place still out, and hides no row beyond it", async () => {
    const author = await inserted(P);
    await author.type("A6", [
      ["Harbour", "pending"],
      ["Hill", 10, 20, 900],
    ]);
    expect(author.findings).toEqual(["uncounted B6:D6 B7:D7"]);
    const above = [P[0], ["Hill", 10, 20, 900], ["Harbour", "pending"], ...P.slice(1)];
    const other = await typed(above, "G2", '=APPORTION_Z(B4:D7, 9, "add up", "rows")');
    expect(other.findings).toEqual(["uncounted B2:D2 B3:D3"]);
  });

  test("a place still out that has a number for a name", async () => {
    const author = await inserted([
      ["Polling place", "Ballots", "Red", "Green", "Blue"],
      [1, 837, 412, 305, 120],
      [2, 847, 380, 290, 177],
      [3, 666, 150, 420, 96],
    ]);
    expect((await author.type("A5", [[4, 900]])).findings).toEqual(["uncounted C5:E5"]);
    await author.mend("uncounted");
    expect(author.places).toBe("rrrw");
  });
});

describe("the user's sums", () => {
  test("one that is a row short is named and extended", async () => {
    const author = await typed([...P, [...TOTAL.slice(0, 3), "=SUM(D2:D4)"]], "B8", OF_TOTALS);
    await author.setAside([]);
    expect([author.findings, signOf(author)]).toEqual([["skipped D5"], "⚠"]);
    await author.mend("skipped");
    expect([author.formula("D6"), votesOf(author), author.findings, signOf(author)]).toEqual([
      "=SUM(D2:D5)",
      [1175, 1133, 694],
      [],
      "✓",
    ]);
  });

  test("one that reaches into the next list", async () => {
    const author = await typed([...P, ["Total", "=SUM(B2:C5)", ...TOTAL.slice(2)]], "B8", OF_TOTALS);
    expect(author.findings).toEqual(["twice C2 C3 C4 C5"]);
  });

  test("a total of subtotals is followed to its counts", async () => {
    const rows = [
      ...P.slice(0, 3),
      ["Subtotal", "=SUM(B2:B3)", "=SUM(C2:C3)", "=SUM(D2:D3)"],
      ...P.slice(3),
      ["Subtotal", "=SUM(B5:B6)", "=SUM(C5:C6)", "=SUM(D5:D6)"],
      ["Total", "=B4+B7", "=C4+C7", "=D4+D7"],
    ];
    const author = await typed(rows, "B10", '=APPORTION_Z(B8:D8, 9, "names", B1:D1)');
    await author.setAside([]);
    expect([author.findings, author.places, signOf(author)]).toEqual([[], "rrrr", "✓"]);
    expect((await author.type("C7", [["=SUM(C5:C5)"]])).findings).toEqual(["skipped C6"]);
  });

  async function onSecondSheet(rows, sumOf: (column: string) => string) {
    const author = await Author.at(rows);
    author.excel.addSheet("S");
    await author.type("S!A1", [
      ["Red", sumOf("B"), '=APPORTION_Z(B1:B3, 9, "names", A1:A3)'],
      ["Green", sumOf("C")],
      ["Blue", sumOf("D")],
    ]);
    await author.select("S!C1");
    await author.setAside([]);
    return author;
  }

  test("a slip behind links to totals", async () => {
    const author = await onSecondSheet([...P, TOTAL], (column) => `=Sheet1!${column}6`);
    expect([author.findings, signOf(author)]).toEqual([[], "✓"]);
    await author.type("Sheet1!C3", [["29O"]]);
    expect([author.findings, signOf(author)]).toEqual([["text C3"], "⚠"]);
  });

  test("behind other formulas, the check says that it has not looked", async () => {
    const author = await onSecondSheet([...P, TOTAL], (column) => `=MAX(Sheet1!${column}6,0)`);
    expect(author.check).toMatch(/^✓ .*not checked$/);
  });

  test("on another sheet, a late list gets its sum and its name", async () => {
    const author = await onSecondSheet(P, (column) => `=SUM(Sheet1!${column}2:${column}5)`);
    await author.type("Sheet1!E1", [["Pink"], [100], [200], [300], [400]]);
    await author.mend("uncounted");
    // Quotients down to 347: Red 1175 ÷ 3, Green 1133 ÷ 3, Pink 1000 ÷ 2, Blue 694 ÷ 2 make ten, so Blue has one.
    expect([author.formula("S!B4"), author.seats, author.findings, signOf(author)]).toEqual([
      "=SUM(Sheet1!E2:E5)",
      { Red: 3, Green: 3, Blue: 1, Pink: 2 },
      [],
      "✓",
    ]);
  });
});

describe("a fraction", () => {
  test("among whole counts is a slip, unless the user says otherwise", async () => {
    const author = await inserted(P);
    await author.type("B2", [[1.412]]);
    expect([author.findings, author.secure, signOf(author)]).toEqual([["fraction B2"], "findings", "⚠"]);
    await author.mend("fraction");
    expect([votesOf(author), author.findings]).toEqual([[2175, 1133, 694], []]);
    await dismiss(await author.type("B2", [[412.5]]));
    expect([author.findings, signOf(author)]).toEqual([[], "✓"]);
  });

  test("among percentages is none, and in a late row does not make it a row of shares", async () => {
    const poll = await typed(
      [
        ["a", 50],
        ["b", 30],
        ["c", 19.5],
      ],
      "C1",
      "=APPORTION_Z(B1:B3, 9)",
    );
    const late = await typed(
      [...P, ["Hill", 1.412, 20, 900]],
      "G2",
      '=APPORTION_Z(B2:D5, 9, "add up", "rows")',
    );
    expect([poll.findings, late.findings]).toEqual([[], ["uncounted B6:D6"]]);
  });
});

describe("ballots", () => {
  const AHEAD = [["Polling place", "Ballots", "Red", "Green", "Blue"], ["North"], ["South"], ["West"]];

  test("that were empty when the check was written are checked once they are there", async () => {
    const author = await inserted(AHEAD);
    await author.type("C2", [P[1].slice(1), P[2].slice(1), [150, 42, 96]]);
    expect([author.places, author.findings, signOf(author)]).toEqual(["rrr", [], "✓"]);
    await author.type("B2", [[837], [847], [666]]);
    expect([author.places, author.findings, signOf(author)]).toEqual(["rrp", [], "⚠"]);
  });

  test("that the check does not know lead to its renewal", async () => {
    const author = await inserted(P);
    await author.type("E1", [["Σ Stimmen im Lokal"], [837], [847], [666], [652]]);
    expect(author.findings[0]).toMatch(/^check/);
    await author.mend("check");
    expect([(await author.type("C4", [[42]])).places, signOf(author)]).toEqual(["rrpr", "⚠"]);
  });

  test.each([
    ["B4", 770, 766],
    ["D4", 660, 660],
  ])("voters and valid votes are both checked: a slip in %s", async (cell, slip, expected) => {
    const author = await inserted([
      ["Wahlbezirk", "Wähler", "Ungültige Stimmen", "Gültige Stimmen", "CDU", "SPD", "Grüne"],
      ["Rathaus", 845, 8, 837, 412, 305, 120],
      ["Schule", 850, 3, 847, 380, 290, 177],
      ["Kita", 670, 4, 666, 150, 420, 96],
    ]);
    await author.type(cell, [[slip]]);
    expect([author.places, author.findings, signOf(author)]).toEqual(["rrp", [], "⚠"]);
    expect(author.followed.count.audit.places[2].lack).toEqual({ kind: "sum", counted: 666, expected });
  });

  const headed = (ballots: string, spoilt: string) => [
    ["Polling place", ballots, spoilt, "Red", "Green"],
    ["North", 725, 8, 412, 305],
    ["South", 673, 3, 380, 290],
    ["West", 574, 4, 150, 420],
  ];

  test.each([
    ["Wähler/innen", "Ungültig"],
    ["Votants", "Blancs et nuls"],
    ["Abgegebene Stimmen", "davon ungültig"],
    ["Eingegangene Wahlzettel", "Leere Wahlzettel"],
    ["Oddane karty", "Nieważne"],
  ])("%s less %s", async (ballots, spoilt) => {
    const author = await typed(headed(ballots, spoilt), "I2", ADDED_UP);
    expect([author.findings, author.places]).toEqual([[], "rrr"]);
    await author.type("E4", [[42]]);
    expect([author.findings, author.places]).toEqual([[], "rrp"]);
  });

  test("less a column of unknown name, which may be a list until the user says that it is none", async () => {
    const author = await typed(headed("Ballots", "Torn"), "I2", ADDED_UP);
    expect(author.findings).toEqual(["uncounted C2:C4"]);
    await dismiss(author);
    expect([author.findings, author.places, signOf(author)]).toEqual([[], "rrr", "✓"]);
  });

  test("with up to three votes each are not checked, and bound nothing", async () => {
    const author = await typed(headed("Wähler", "Ungültig"), "I2", ADDED_UP);
    await author.type("B2", [[260], [240], [200]]);
    const { unchecked } = author.followed.count.audit;
    expect([author.findings, author.places, unchecked.map(({ title }) => title)]).toEqual([
      [],
      "rrr",
      ["Wähler"],
    ]);
    await author.type("D4", [["", ""]]);
    expect((await author.outstanding("0")).secure).toBe("waiting");
  });
});

describe("a count that is missing", () => {
  test("in a long table, where a place has another list twice", async () => {
    const author = await inserted([["Polling place", "List", "Votes"], ...LONG]);
    expect((await author.type("B6", [["Red"]])).places).toBe("rprr");
  });

  test("in a district keeps the result provisional, until the user says that the list does not stand", async () => {
    const author = await Author.at([
      ["List", "North", "South"],
      ["Red", 700, 100],
      ["Green", 300, 900],
      ["Blue", 250, 210],
      ["Seats", 5, 4],
    ]);
    await (await author.insert()).outstanding("0");
    await author.type("C3", [[""], [""]]);
    expect([author.findings, author.secure]).toEqual([["absent C3 C4"], "findings"]);
    await author.copy();
    expect(author.excel.values("Result!A1:A12")).toContain("Provisional result");
    await author.select("Sheet1!B2");
    await author.mend("absent");
    // North: 700, 350, 300, 250, 233. South goes to Red alone.
    expect([author.findings, author.secure]).toEqual([[], { Red: 7, Green: 1, Blue: 1 }]);
  });
});

describe("the check in the sheet shows no tick", () => {
  test.each([[""], [6]])("where %j has taken the formula's place", async (input) => {
    const author = await inserted(PLAIN);
    await author.type("C2", [[input]]);
    expect(author.excel.values("E1")[0]).toMatch(/^⚠ The formula for the seats is missing/);
  });

  test("over a result that cannot spill", async () => {
    const author = await inserted(PLAIN);
    await author.type("C4", [["note"]]);
    expect(signOf(author)).toBe("⚠");
  });

  test("over a long table that was sorted from under its helper cells", async () => {
    const author = await inserted([["Polling place", "List", "Votes"], ...LONG]);
    await author.type(
      "A2",
      [...LONG].sort((a, b) => Number(b[2]) - Number(a[2])),
    );
    expect([author.secure, signOf(author)]).toEqual(["findings", "⚠"]);
    await author.mend("uncounted");
    expect([votesOf(author), author.findings, signOf(author)]).toEqual([[606, 326, 246], [], "✓"]);
  });
});

describe("Count them spares the user's cells", () => {
  test("it asks before the result spills over a note", async () => {
    const author = await typed([...PLAIN, ["Pink", 500, "late"]], "C2", "=APPORTION_Z(B2:B4, 10)");
    const asked = await author.mend("uncounted").catch((error) => error);
    expect(asked).toBeInstanceOf(WouldReplace);
    expect(asked.filled.map(({ area }) => formatAddress(area))).toEqual(["C5"]);
    const [finding] = author.followed.findings;
    await author.act((context) => mend(countIn(context, author.state.followed), finding, "en"), asked);
    // Quotients down to 125: 600 ÷ 4, 300 ÷ 2, 500 ÷ 4.
    expect(author.excel.values("C2:C5")).toEqual([4, 2, 0, 4]);
  });

  test("it moves its own check out of the result's way", async () => {
    const author = await inserted(P);
    author.excel.insert(author.excel.active, "column", 4, 5);
    await author.type("E1", [["Oak", "Fir", "Elm", "Yew", "Ash"], ...Array(4).fill([1, 2, 3, 4, 5])]);
    await author.mend("uncounted");
    // Quotients down to 283¼: Red 1175 ÷ 4, Green 1133 ÷ 4, Blue 694 ÷ 2 make ten, so Green has three.
    expect([author.excel.values("M2:M9"), author.findings, signOf(author)]).toEqual([
      [4, 3, 2, 0, 0, 0, 0, 0],
      [],
      "✓",
    ]);
  });

  test("it does not move seats that a formula reads", async () => {
    const rows = [...PLAIN, ["Total", "=SUM(B2:B4)", "=SUM(C2:C4)"], ["Pink", 500]];
    const author = await typed(rows, "C2", '=APPORTION_Z(B2:B4, 10, "names", A2:A4)');
    await expect(author.mend("uncounted")).rejects.toThrow("the formula in Sheet1 · C5 would lose them");
    expect(author.excel.values("C2:C5")).toEqual([6, 3, 1, 10]);
  });

  test.each([
    ["=APPORTION_Z(C5:D5, 9)", "C7"],
    ['=APPORTION_Z(C2:D4, 9, "add up", "rows")', "G1"],
  ])("it extends all the totals under %s", async (formula, cell) => {
    const rows = [
      ["Polling place", "Ballots", "Red", "Green"],
      ["North", 717, 412, 305],
      ["South", 670, 380, 290],
      ["West", 570, 150, 420],
      ["Total", "=SUM(B2:B4)", "=SUM(C2:C4)", "=SUM(D2:D4)"],
    ];
    const author = await typed(rows, cell, formula);
    author.excel.insertRows(author.excel.active, 4, 1);
    await author.type("A5", [["East", 30, 10, 20]]);
    await author.mend("uncounted");
    expect([author.excel.values("B6:D6"), author.findings]).toEqual([[1987, 952, 1035], []]);
  });
});

describe("a count that no longer adds up to the typed total", () => {
  const TOTALLED = [...PLAIN, ["Valid votes", 1010]];

  test("holds the result back until it is mended or accepted", async () => {
    const author = await inserted(TOTALLED);
    expect(author.findings).toEqual([]);
    await author.type("B4", [[101]]);
    expect([author.findings, author.secure]).toEqual([["missed B5"], "findings"]);
    await expect(author.copy()).rejects.toThrow("nothing was copied");
    expect((await author.type("B4", [[110]])).findings).toEqual([]);
    await author.type("B4", [[101]]);
    await dismiss(author);
    expect(author.findings).toEqual([]);
  });

  test("is found in a row of lists too", async () => {
    const rows = [
      ["Red", "Green", "Blue", "Total"],
      [600, 300, 101, 1010],
    ];
    expect((await typed(rows, "A4", "=APPORTION_Z(A2:C2, 9)")).findings).toEqual(["missed D2"]);
  });

  test("is not asked about again once it was overruled for Insert", async () => {
    const author = await (await Author.at([...PLAIN, ["Total", 1100]])).show("setup");
    await author.dispatch(changingTable((table) => ({ ...table, overruled: disagreementOf(table) })));
    expect((await author.insert(9)).findings).toEqual([]);
  });

  test.each([
    [
      "invalid votes",
      [
        ["Invalid", 7],
        ["Total", 1017],
      ],
    ],
    [
      "one total of two",
      [
        ["Valid votes", 1010],
        ["Total", 1030],
      ],
    ],
    ["ballots", [["Ballots", 800]]],
    ["a total that is still blank", [["Total"]]],
  ])("is not suspected for %s", async (_, more) => {
    expect((await typed([...PLAIN, ...more], "D2", "=APPORTION_Z(B2:B4, 9)")).findings).toEqual([]);
  });
});
