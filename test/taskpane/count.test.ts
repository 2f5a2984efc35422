import { insertSample } from "../../src/taskpane/samples/insert";
import { Author } from "./author";

const LISTS = ["Red", "Green", "Blue", "Yellow"];
/** 11 places that add up to 4400, 3410, 2200 and 1100. */
const PLACES = [
  ["Polling place", ...LISTS],
  ...Array.from({ length: 11 }, (_, at) => [`Place ${at + 1}`, 400, 310, 200, 100]),
];
const PLAIN = [
  ["List", "Votes"],
  ["Red", 600],
  ["Green", 300],
  ["Blue", 110],
];
const withFormula = (rows, formula: string) => rows.map((row, at) => (at === 1 ? [...row, formula] : row));
const following = async (rows, formula: string, cell = "C2") =>
  (await Author.at(withFormula(rows, formula))).select(cell);

describe("figures that adjoin a formula's ranges", () => {
  test("a twelfth place and a fifth list are pointed out in the pane and in the sheet, and counted with one button", async () => {
    const author = await (await Author.at(PLACES)).insert(10);
    expect(author.formula("H2")).toBe(
      '=APPORTION_Z(B2:E12, 10, "add up", "rows", "names", B1:E1, "by", "party")',
    );
    expect([author.seats, author.findings, author.check]).toEqual([
      { Red: 4, Green: 3, Blue: 2, Yellow: 1 },
      [],
      "✓ Polling places reported: 11",
    ]);
    await author.outstanding("0");

    await author.type("A13", [["Place 12", 40, 30, 20, 10]]);
    await author.type("F1", [["Purple"], ...Array(12).fill([500])]);
    expect([author.findings, author.secure]).toEqual([["uncounted B13:E13 F2:F12"], "findings"]);
    expect(author.check).toMatch(/^⚠ Figures beside the votes are not counted/);
    await expect(author.copy()).rejects.toThrow("may be wrong");

    await author.mend("uncounted");
    expect(author.formula("H2")).toBe(
      '=APPORTION_Z(B2:F13, 10, "add up", "rows", "names", B1:F1, "by", "party")',
    );
    // Quotients down to 1480: Purple 6000 ÷ 4, Red 4440 ÷ 3, Green 3440 ÷ 2, Blue 2220.
    expect(author.excel.values("H2:I6")).toEqual(["Red", 3, "Green", 2, "Blue", 1, "Yellow", 0, "Purple", 4]);
    expect([author.findings, author.check]).toEqual([[], "✓ Polling places reported: 12"]);
  });

  test("a list under a plain table, with the formula's other ranges", async () => {
    const author = await (await Author.at(PLAIN)).insert(10);
    expect(author.check).toBe("✓ All figures are counted");
    await author.type("A5", [["Yellow", 1000]]);
    expect([author.findings, author.check]).toEqual([["uncounted B5"], expect.stringMatching(/^⚠/)]);
    await author.mend("uncounted");
    expect(author.formula("C2")).toBe('=APPORTION_Z(B2:B5, 10, "names", A2:A5)');
    expect([author.excel.values("C2:C5"), author.check]).toEqual([[3, 1, 0, 6], "✓ All figures are counted"]);
  });

  test.each([
    ["above the total", 4, "=APPORTION_Z($B$2:$B$5, 10)"],
    ["under the heading", 1, "=APPORTION_Z($B$2:$B$5, 10)"],
  ])("a row that is inserted %s", async (_, row, mended) => {
    const author = await following([...PLAIN, ["Total", "=SUM(B2:B4)"]], "=APPORTION_Z($B$2:$B$4, 10)");
    await author.setAside([]);
    author.excel.insertRows(author.excel.active, row, 1);
    await author.type(`A${row + 1}`, [["Yellow", 1000]]);
    expect([author.findings, author.check]).toEqual([[`uncounted B${row + 1}`], expect.stringMatching(/^⚠/)]);
    await author.mend("uncounted");
    // The seats stand beside their lists, so the formula moves up with its range.
    expect([author.formula("C2"), author.findings, author.formula("C3")]).toEqual([mended, [], undefined]);
    expect(author.seats).toEqual({ Red: 3, Green: 1, Blue: 0, Yellow: 6 });
  });

  test("a list under the total gets helper cells that skip the total", async () => {
    const author = await (await Author.at([...PLAIN, ["Total", 1010]])).insert(10);
    await author.type("A6", [["Yellow", 1000]]);
    expect(author.findings).toEqual(["uncounted B6"]);
    await author.mend("uncounted");
    expect([author.findings, author.seats]).toEqual([[], { Red: 3, Green: 1, Blue: 0, Yellow: 6 }]);
  });

  test("the user's own sums are stretched, and a further list gets a sum like the others", async () => {
    const author = await Author.at([
      ["Place", "Red", "Green"],
      ["North", 300, 100],
      ["South", 200, 100],
      ["West", 100, 110],
      ["Total", "=SUM(B2:B4)", "=SUM(C2:C4)"],
      ["Seats", "=APPORTION_Z(B5:C5, 10)"],
    ]);
    author.excel.insertRows(author.excel.active, 4, 1);
    await author.type("A5", [["East", 0, 0, 1000]]);
    await author.type("D1", [["Blue"], [0], [0], [0]]);
    await author.mend("uncounted");
    expect(["B6", "D6", "B7"].map((cell) => author.formula(cell))).toEqual([
      "=SUM(B2:B5)",
      "=SUM(D2:D5)",
      "=APPORTION_Z(B6:D6, 10)",
    ]);
    expect([author.seats, author.places]).toEqual([{ Red: 3, Green: 1, Blue: 6 }, "rrrr"]);
  });

  test("in a long table of places, a late place and a late list are found, and the helper cells written afresh", async () => {
    const rows = ["North", "South", "West", "East"].flatMap((place) => [
      [place, "Red", 150],
      [place, "Green", 80],
    ]);
    const author = await (await Author.at([["Polling place", "List", "Votes"], ...rows])).insert(10);
    const before = author.target;
    await author.type("A10", [["Harbour", "Red", 10]]);
    expect([author.findings, author.check]).toEqual([["uncounted C10"], expect.stringMatching(/^⚠/)]);
    await author.mend("uncounted");
    expect([author.findings, author.places, author.target]).toEqual([[], "rrrrp", before]);
    await author.type("A11", [["Harbour", "Green", 1000]]);
    await author.mend("uncounted");
    expect([author.seats, author.places]).toEqual([{ Red: 3, Green: 7 }, "rrrrr"]);
  });

  test("in a table of districts, a further district brings its seats", async () => {
    const author = await Author.at([
      ["", "North", "South"],
      ["Red", 70, 10],
      ["Green", 30, 90],
      ["Seats", 3, 1],
      [],
      ["", '=APPORTION_Z(B2:C3, B4:C4, "names", A2:A3, "districts", B1:C1)'],
    ]);
    await author.select("B6");
    await author.type("D1", [["West"], [50], [10], [2]]);
    await author.mend("uncounted");
    expect(author.formula("B6")).toBe('=APPORTION_Z(B2:D3, B4:D4, "names", A2:A3, "districts", B1:D1)');
    expect(author.seats).toEqual({ Red: 4, Green: 2 });
  });

  test.each([
    ["a typed total", [["Total", 1010]]],
    ["a sum in any language", [["סך הכל", 1010]]],
    ["a formula on the votes", [["x", "=B2+B3"]]],
    [
      "statistics",
      [
        ["Invalid", 12],
        ["Electorate", 5000],
      ],
    ],
    ["the seats", [["Seats", 10]]],
    ["a note", [["Source: the town hall"]]],
    ["another table further down", [[], ["List", "Votes"], ["Oak", 5], ["Total", 5]]],
  ])("%s is no finding", async (_, rows) => {
    expect((await following([...PLAIN, ...rows], "=APPORTION_Z(B2:B4, 10)")).findings).toEqual([]);
  });

  test("what the user sets aside stays so for co-authors and in the sheet's check, and moves with its row", async () => {
    const author = await following([...PLAIN, ["Cats", 7]], "=APPORTION_Z(B2:B4, 10)");
    await author.setAside(author.followed.findings[0].cells.map(({ area }) => area));
    author.excel.insertRows(author.excel.active, 0, 2);
    const other = await (await author.coAuthor()).select("C4");
    expect([other.findings, other.check]).toEqual([[], "✓ All figures are counted"]);
    await other.type("A8", [["Yellow", 50]]);
    expect([other.findings, other.check]).toEqual([["uncounted B8"], expect.stringMatching(/^⚠/)]);
  });

  test("a check that the formula has outgrown is renewed", async () => {
    const author = await (await Author.at(PLAIN)).insert(10);
    await author.type("A5", [["Yellow", 1000]]);
    await author.type("C2", [["=APPORTION_Z(B2:B5, 10)"]]);
    expect(author.findings).toEqual(["check E1"]);
    await author.mend("check");
    expect([author.findings, author.check]).toEqual([[], "✓ All figures are counted"]);
  });
});

describe("a total inside the range", () => {
  const SIX = [...PLAIN, ["Yellow", 50], ["Pink", 40]];
  test.each([
    ["called so", ["Total", 1100]],
    ["typed long ago", ["Total", 1000]],
    ["a formula", ["Σύνολο", "=SUM(B2:B6)"]],
    ["without a name", ["", 1100]],
    ["in another language", ["合計", 1100]],
  ])("%s", async (_, total) => {
    const author = await following([...SIX, total], "=APPORTION_Z(B2:B7, 10)");
    expect(author.findings).toEqual(["total B7"]);
    await author.mend("total");
    expect([author.formula("C2"), author.excel.values("C2:C7")]).toEqual([
      "=APPORTION_Z(B2:B6, 10)",
      [6, 3, 1, 0, 0, ""],
    ]);
  });

  test("the sheet's check sees it too", async () => {
    const author = await following([...SIX, ["", ""]], "=APPORTION_Z(B2:B7, 10)");
    await author.setAside([]);
    await author.type("A7", [["Total", 1100]]);
    expect(author.check).toMatch(/^⚠ The last row or column/);
  });

  test("the ballots among the lists", async () => {
    const rows = [
      ["Place", "Ballots", "Red", "Green"],
      ["North", 400, 300, 100],
      ["South", 300, 200, 100],
    ];
    const author = await following(rows, '=APPORTION_Z(B2:D3, 4, "add up", "rows", "by", "party")', "E2");
    await author.mend("total");
    expect([author.seats, author.places]).toEqual([{ Red: 3, Green: 1 }, "rr"]);
  });

  test("a list with half of the votes, or one called Together, is none", async () => {
    const rows = [
      ["List", "Votes"],
      ["Red", 600],
      ["Razem", 300],
      ["Blue", 200],
      ["Ensemble", 100],
    ];
    expect((await following(rows, "=APPORTION_Z(B2:B5, 9)")).findings).toEqual([]);
  });
});

describe("what stands where a count belongs", () => {
  test("a slip is named with its place and its list, and mended", async () => {
    const author = await (await Author.at(PLACES)).insert(10);
    await author.type("B6", [["3O5"]]);
    expect(author.followed.findings).toMatchObject([
      { kind: "text", cells: [{ name: "Place 5, Red" }], found: "3O5", meant: 305 },
    ]);
    expect([author.findings, author.check]).toEqual([["text B6"], expect.stringMatching(/^⚠ There is text/)]);
    await author.mend("text");
    await author.type("C6", [["1 100"]]);
    expect([author.findings, author.standings.lists.map(({ votes }) => votes)]).toEqual([
      [],
      [4305, 4200, 2200, 1100],
    ]);
  });

  test("text that the user's own sum would skip", async () => {
    const rows = [
      ["Place", "Red", "Green"],
      ["North", "1 100", 100],
      ["South", 200, "3O0"],
      ["West", 1, 1],
      ["Total", "=SUM(B2:B4)", "=SUM(C2:C4)"],
      ["", "=APPORTION_Z(B5:C5, 4)"],
    ];
    const author = await (await Author.at(rows)).select("B6");
    await author.setAside([]);
    expect([author.findings, author.check]).toEqual([
      ["text C3", "numberText B2"],
      expect.stringMatching(/^⚠ There is text/),
    ]);
    await author.mend("text");
    await author.mend("numberText");
    expect([author.findings, author.excel.values("B5:C5")]).toEqual([[], [1301, 401]]);
  });

  test("a list without a count", async () => {
    const author = await following([...PLAIN, ["Yellow", ""]], "=APPORTION_Z(B2:B5, 10)");
    expect(author.findings).toEqual(["blank B5"]);
    await author.mend("blank");
    expect(author.findings).toEqual([]);
  });

  test("an alliance label that only one list has", async () => {
    const rows = [
      ["List", "Votes", "Alliance"],
      ["Red", 500, "solo"],
      ["Green", 240, "LV 1"],
      ["Blue", 270, "LV1"],
    ];
    const author = await following(rows, '=APPORTION_Z(B2:B4, 1, "alliances", C2:C4)', "D2");
    expect(author.findings).toEqual(["allianceTypo C4", "alliance C2"]);
    await author.mend("allianceTypo");
    expect(author.seats).toEqual({ Red: 0, Green: 0, Blue: 1 });
  });
});

describe("a polling place", () => {
  async function sample() {
    const author = await Author.at();
    await author.act((context) => insertSample(context, "count"));
    return author;
  }

  test("with one count is partial, and no seat is secure on its strength", async () => {
    const author = await sample();
    const before = author.secure;
    expect([author.places, author.check]).toEqual(["rrrrrrww", "✓ Polling places reported: 6"]);
    await author.type("C8", [[300], [200]]);
    expect([author.places, author.secure]).toEqual(["rrrrrrpp", before]);
    expect(author.check).toMatch(/^⚠ A polling place is not complete/);
    await author.copy();
    expect(author.excel.values("Result!A8:A10")).toEqual([
      "Provisional result",
      "6 of 8 polling places have reported",
      "Not complete: Polling place 7, Polling place 8",
    ]);
  });

  test("does not make text among the votes outstanding count as none", async () => {
    const author = await sample();
    const many = (await author.type("B14", [[5000]])).secure;
    expect((await author.type("B14", [["'5,000"]])).secure).not.toEqual(
      (await author.type("B14", [[0]])).secure,
    );
    expect((await author.type("B14", [["'5 000"]])).secure).toEqual(many);
    expect((await author.type("B14", [["about 5000"]])).secure).toBeUndefined();
  });

  test("whose counts differ from its ballots is partial, and one that exceeds them bounds nothing", async () => {
    const author = await sample();
    await author.type("C8", [[300, 200, 200, 100, 9]]);
    expect(author.followed.count.audit.places[6].lack).toEqual({ kind: "sum", counted: 809, expected: 890 });
    await author.type("G8", [[900]]);
    expect(author.secure).toBe("partial");
    await author.type("G8", [[90], [620]]);
    await author.type("C9", [[0, "'-", 0, 0]]);
    expect([
      author.places,
      Object.values(author.secure).reduce((sum: number, seats: number) => sum + seats),
    ]).toEqual(["rrrrrrrr", 25]);
  });

  test.each([
    ["invalid and blank ballots", ["Ballots", "Invalid", "Blank"], [410, 6, 4], 1],
    ["valid votes beside invalid ones", ["Valid votes", "Invalid"], [400, 6], 1],
    ["a vote for each seat", ["Wahlzettel"], [100], 1],
    ["an electorate, which it need not reach", ["Electorate"], [900], 0],
  ])("is held against %s", async (_, headings, figures, checked) => {
    const rows = [
      ["Place", ...headings, "Red", "Green"],
      ...["North", "South", "West"].map((name) => [name, ...figures, 300, 100]),
    ];
    const first = "BCDE"[headings.length];
    const author = await following(
      rows,
      `=APPORTION_Z(${first}2:${"CDEF"[headings.length]}4, 4, "add up", "rows")`,
      `${"DEFG"[headings.length]}2`,
    );
    await author.setAside([]);
    expect([author.places, author.findings, author.check]).toEqual([
      "rrr",
      [],
      "✓ Polling places reported: 3",
    ]);
    await author.type(`${first}4`, [[301]]);
    expect([author.places, String(author.check)[0]]).toEqual(checked ? ["rrp", "⚠"] : ["rrr", "✓"]);
  });

  test("without ballots holds back all secure seats while it is partial, or while nothing is outstanding", async () => {
    const author = await (await Author.at([...PLACES, ["Place 12"]])).insert(10);
    await author.outstanding("0");
    expect(author.secure).toBe("waiting");
    await author.outstanding("50");
    expect(author.secure).toEqual({ Red: 4, Green: 3, Blue: 2, Yellow: 1 });
    await author.type("B13", [[20]]);
    expect(author.secure).toBe("partial");
  });

  test("that has only its name yet is not overlooked", async () => {
    const author = await (await Author.at(PLACES)).insert(10);
    await author.type("A13", [["Place 12"]]);
    await author.mend("uncounted");
    expect(author.places).toBe("rrrrrrrrrrrw");
  });
});

describe("under manual calculation", () => {
  test("old sums are pointed out, and values are copied from the figures and not from the formula's cells", async () => {
    const author = await Author.at([
      ["List", "Urn", "Post", "Votes"],
      ["Red", 500, 100, "=B2+C2", "=APPORTION_Z(D2:D3, 3)"],
      ["Green", 250, 100, "=B3+C3"],
    ]);
    await author.select("E2");
    author.excel.document.isManual = true;
    await author.type("B3", [[5000]]);
    expect(author.findings).toEqual(["staleSums"]);
    await expect(author.copy()).rejects.toThrow("may be wrong");
    await author.mend("staleSums");
    await author.copy();
    expect(author.excel.values("Result!A2:C3")).toEqual(["Red", 600, 0, "Green", 5100, 3]);
  });

  test("also for a function that gives no seats", async () => {
    const author = await (
      await Author.at([[1, '=APPORTION_ROUND(A1:A2, 0, "total", 100)'], [1]])
    ).select("B1");
    author.excel.document.isManual = true;
    await author.type("A2", [[3]]);
    await author.copy();
    expect([author.excel.values("Sheet1!B1:B2"), author.excel.values("Result!A1:A2")]).toEqual([
      [50, 50],
      [25, 75],
    ]);
  });
});
