import { readFileSync } from "node:fs";
import { PAPER } from "../../src/taskpane/samples/figures";
import { eventually, openSandbox, type Sandbox } from "../support/sandbox";
import { drive } from "./driver";

jest.setTimeout(120_000);

let sandbox: Sandbox;
let pane: ReturnType<typeof drive>;

beforeAll(async () => {
  sandbox = await openSandbox();
  pane = drive(sandbox);
});
afterEach(() => expect(sandbox.errors.splice(0)).toEqual([]));
afterAll(() => sandbox?.close());

/** The whole city in the paper, whose seats it prints. */
const CITY = [["List", "Votes"], ...Object.entries(PAPER)];
const CITY_Z = [6, 12, 5, 2, 18, 20, 3, 37, 22];
const CITY_R = [6, 12, 5, 2, 19, 20, 3, 36, 22];

const THREE = [
  ["List", "Votes"],
  ["Red", 600],
  ["Green", 300],
  ["Blue", 100],
];
const threeWith = (formula: string) => THREE.map((row, index) => (index === 1 ? [...row, { formula }] : row));
const lastColumn = async () => (await pane.rows()).map((row) => Number(row.at(-1)));

describe("setting up", () => {
  test("select, preview, insert, edit a count", async () => {
    await pane.setUp("City", CITY);
    await pane.field("Seats").fill("125");
    await eventually(async () => expect(await lastColumn()).toEqual(CITY_Z));
    await pane.choose("Method", "R · Sainte-Laguë (Webster)");
    await eventually(async () => expect(await lastColumn()).toEqual(CITY_R));
    expect(await sandbox.list("C1:C2")).toEqual(["", ""]);

    await pane.button("Insert").click();
    await pane.sheetHas("C1:C10", ["Seats", ...CITY_R]);
    expect(await sandbox.formula("C2")).toBe('=APPORTION_R(B2:B10, 125, "names", A2:A10)');
    await pane.chartIs("S 36, U 22, K 20, F 19, C 12, B 6, D 5, L 3, E 2");

    // Swapping two counts swaps their seats.
    await sandbox.set("B2", [[46723]]);
    await sandbox.type("B4", "53235");
    await pane.sheetHas("C2:C4", [5, 12, 6]);
    await pane.chartIs("S 36, U 22, K 20, F 19, C 12, D 6, B 5, L 3, E 2");
  });

  test("a filled cell is replaced only after a yes, and all of it works by keyboard", async () => {
    const { keyboard } = sandbox.page;
    const tabTo = async (target) => {
      for (
        let presses = 0;
        !(await target.evaluate((element) => element === document.activeElement));
        presses++
      ) {
        if (presses > 30) throw new Error(`Tab does not reach ${target}`);
        await keyboard.press("Tab");
      }
    };
    await pane.setUp("Filled", THREE);
    await sandbox.set("F4", [["keep me"]]);
    await tabTo(pane.field("Seats"));
    await keyboard.type("9");
    await tabTo(pane.view.getByText("Add a rule"));
    await keyboard.press("Enter");
    await tabTo(pane.button("Threshold"));
    await keyboard.press("Enter");
    await keyboard.type("12,5 %");
    await tabTo(pane.field("Insert at"));
    await keyboard.type("F2");
    await tabTo(pane.button("Insert"));
    await keyboard.press("Enter");
    await pane.shows("A cell in F2:F4 is filled. Replace it?");
    expect(await pane.faults()).toEqual([]);

    await keyboard.press("Escape");
    await pane.hides("Replace it?");
    expect(await sandbox.list("F1:F4")).toEqual(["", "", "", "keep me"]);

    await keyboard.press("Enter");
    await pane.shows("Replace it?");
    await keyboard.press("Shift+Tab");
    await keyboard.press("Enter");
    await pane.sheetHas("F1:F4", ["Seats", 6, 3, 0]);
    expect(await sandbox.formula("F2")).toBe('=APPORTION_Z(B2:B4, 9, "names", A2:A4, "threshold", 12.5%)');

    await pane.shows("Under the threshold");
    await tabTo(pane.view.getByRole("checkbox", { name: "Red" }));
    await keyboard.press("Space");
    await pane.shows("Coalition 6 seats · majority");
    await keyboard.press("Space");

    await sandbox.pane.getByRole("tab", { selected: true }).focus();
    await keyboard.press("ArrowRight");
    await tabTo(pane.view.getByLabel("Seats to try"));
  });

  test("a preset fills in its house and rules, and seats can be picked from the sheet", async () => {
    await pane.setUp("Preset", THREE);
    await pane.choose("Electoral system", "Netherlands: Tweede Kamer");
    await pane.shows('=APPORTION_Z(B2:B4, 150, "names", A2:A4, "threshold", 1/150, "majority", "within")');
    await pane.shows("Law: Kieswet");

    await sandbox.set("H9", [[20]]);
    await pane.button("Select in the sheet: Seats").click();
    await sandbox.select("H9");
    await pane.button("Select in the sheet: Seats").click();
    await sandbox.select("A1");
    await pane.shows("=APPORTION_Z(B2:B4, H9,");
    await eventually(async () => expect(await lastColumn()).toEqual([12, 6, 2]));
    await pane.button("Insert").click();
    await pane.sheetHas("C2:C4", [12, 6, 2]);
  });

  test("a threshold of 3,000 votes is three thousand", async () => {
    await pane.setUp("Thousands", THREE);
    await pane.field("Seats").fill("10");
    await pane.view.getByText("Add a rule").click();
    await pane.button("Threshold in votes").click();
    await pane.field("Threshold in votes").fill("3,000");
    await pane.shows('"threshold votes", 3000)');
  });

  test("a wrong rule gets the formula's message, and cannot be inserted until it is mended", async () => {
    await pane.setUp("Wrong", THREE);
    await pane.choose("Electoral system", "Israel: Knesset");
    await pane.field("Threshold").fill("5");
    await eventually(async () => expect(await pane.button("Insert").isDisabled()).toBe(true));
    expect(await pane.view.getByRole("status").last().innerText()).toContain("%");
    await pane.field("Threshold").fill("5%");
    await pane.button("Insert").click();
    await pane.sheetHas("C2:C4", [72, 36, 12]);
  });

  test("with nothing selected, the paper's sample is offered", async () => {
    await pane.setUp("Empty", [[""]]);
    await pane.button("Insert the sample").click();
    await pane.sheetHas("C2:C10", CITY_Z);
    await pane.chartIs("S 37, U 22, K 20, F 18, C 12, B 6, D 5, L 3, E 2");
  });
});

test("a tie is named, holds back the copy, and ends with its lot, in the protocol too", async () => {
  const formula = "=APPORTION_Z(B2:B4, 3)";
  await pane.open(
    "Tie",
    [
      ["List", "Votes"],
      ["Red", 300, { formula }],
      ["Green", 100],
      ["Blue", 10],
    ],
    "C2",
  );
  await pane.shows("Tie for one seat");
  await pane.button("Copy as values").scrollIntoViewIfNeeded();
  expect(
    (await sandbox.pane.getByRole("button", { name: "Tie for one seat: Red, Green" }).boundingBox()).y,
  ).toBeLessThan(60);
  await pane.shows("Red 300 votes · 2–3 seats Green 100 votes · 0–1 seats");
  expect(await pane.faults()).toEqual([]);
  await pane.button("Copy as values").click();
  await pane.shows("nothing was copied");
  await pane.button("Insert protocol").click();
  await pane.shows("It is on the sheet “Protocol”");
  await pane.sheetHas("Protocol!A1", ["Protocol · Tie"]);

  await pane.view.getByLabel("Number drawn for Red").fill("2");
  expect(await pane.button("Record the lot").isEnabled()).toBe(false);
  await pane.view.getByLabel("Number drawn for Green").fill("1");
  await sandbox.page.keyboard.press("Enter");
  await pane.sheetHas("Tie!C1:D4", ["", "Lot", 2, 2, 1, 1, 0, ""]);
  expect(await sandbox.formula("Tie!C2")).toBe('=APPORTION_Z(B2:B4, 3, "lots", D2:D4)');
  await pane.hides("Tie for one seat");
  await eventually(async () => expect(await sandbox.formula("Protocol!A3")).toMatch(/"lots", '?Tie'?!D2:D4/));
  await pane.shows("By lot, a seat went to Green and not to Red.");

  await sandbox.set("Tie!B2", [[303], [101]]);
  await pane.shows("Tie for one seat");
  expect(await pane.view.getByLabel("Number drawn for Red").inputValue()).toBe("");
  await pane.sheetHas("Tie!C2:D3", [{ error: "#N/A" }, "", { error: "#N/A" }, ""]);

  await sandbox.univer((book) => book.getSheetByName("Tie").insertRows(0, 1));
  await pane.shows("Tie · C3");
  await pane.sheetHas("Protocol!B2", [""]);
  await sandbox.set("Tie!C3", [[{ formula: "=APPORTION_R(B3:B5, 3)" }]]);
  await pane.sheetHas("Protocol!B2", [expect.stringContaining("no longer follows")]);
  await pane.button("Bring it up to date").click();
  await pane.sheetHas("Protocol!B2", [""]);
});

test("mistakes in a count are named, shown in the sheet, and mended from the pane", async () => {
  const alarm = (part: string) => pane.sheetHas("G9", [expect.stringContaining(part)]);
  await pane.setUp("Mistakes", [
    ["Polling place", "Red", "Green", "Blue"],
    ["North", 500, 310, 110],
    ["South", 400, 260, 410],
    ["West", 10, 5, 7],
  ]);
  await pane.field("Seats").fill("5");
  await pane.shows("Writes the formula in Mistakes · G2");
  await pane.button("Insert").click();
  await alarm("✓ Polling places reported: 3");

  await sandbox.set("A5", [["East", "3O5", 20, ""]]);
  await pane.shows("The formula does not count these, although they stand with the votes: B5:D5 (East)");
  await pane.shows("3 of 4 polling places");
  await alarm("⚠ Figures beside the votes");
  expect(await pane.faults()).toEqual([]);
  await pane.button("Count them").click();
  await pane.shows("“3O5” is not a count: B5 (East, Red)");
  await alarm("⚠ There is text");
  await pane.button("B5").first().click();
  await eventually(async () => expect(await sandbox.workbook.selection()).toEqual(await sandbox.area("B5")));
  await pane.button("Change it to 305").click();
  await pane.shows("East has no count in D5");
  await alarm("⚠ A polling place is not complete");
  await sandbox.type("D5", "-3");
  await pane.shows("“-3” is not a count");
  await sandbox.type("D5", "3");
  await pane.shows("4 of 4 polling places");
  await alarm("✓ Polling places reported: 4");
});

test("Insert is undone in one step", async () => {
  await pane.setUp("Undo", THREE);
  await pane.field("Seats").fill("10");
  await pane.button("Insert").click();
  await pane.sheetHas("C1:E2", ["Seats", "", "✓ All figures are counted", 6, "", ""]);
  await sandbox.univer((book) => book.undo());
  await pane.sheetHas("A1:E2", ["List", "Votes", "", "", "", "Red", 600, "", "", ""]);
});

test("a function's message names the cell in the sheet", async () => {
  const formula = '=APPORTION_Z(B2:B4, 10, "min", D2:D4)';
  await pane.open("Place", threeWith(formula), "C2");
  await sandbox.set("D3", [["two"]]);
  await pane.button("D3").waitFor();
  await pane.hides("row 2");
});

test("under the biproportional method, Live has the parties' margins and secure seats", async () => {
  await pane.tab("More");
  await pane.view.getByRole("button", { name: "Biproportional" }).click();
  await pane.shows("Nearest to gaining one");
  await pane.field("Votes outstanding").fill("0");
  await pane.shows("All secure");
  await pane.field("Votes outstanding").fill("20000");
  await pane.shows(" open");
});

describe("editing", () => {
  test("a spilled cell opens its formula, which is updated in place and keeps the rest as written", async () => {
    await pane.open(
      "Edit",
      threeWith('=IFERROR(APPORTION($B$2:$B$4, 10, "dhondt", "MIN", {0;0;2}), "?")'),
      "C2",
      "Set up",
    );
    await pane.button("New formula").click();
    await sandbox.select("C4");
    await pane.shows("Edit · C2");
    await pane.field("Seats").fill("20");
    await eventually(async () => expect(await lastColumn()).toEqual([12, 6, 2]));

    await sandbox.univer((book) => book.getActiveSheet().insertRows(0, 1));
    await pane.shows("Edit · C3");
    await pane.button("Update").click();
    await pane.sheetHas("C3:C5", [12, 6, 2]);
    expect(await sandbox.formula("C3")).toBe(
      '=IFERROR(APPORTION($B$3:$B$5, 20, "dhondt", "MIN", {0;0;2}), "?")',
    );
  });

  test("an expression that the pane cannot evaluate gets a calm message, and survives an update", async () => {
    await pane.open("Nested", threeWith("=APPORTION_Z(B2:B4, SUM(4,  6))"), "C2", "Set up");
    await pane.shows("The pane cannot work out SUM(4, 6)");
    await pane.choose("Method", "A · Largest remainder (Hare)");
    await pane.button("Update").click();
    await eventually(async () => expect(await sandbox.formula("C2")).toBe("=APPORTION_A(B2:B4, SUM(4,  6))"));
  });
});

test("a whole count, from empty to final", async () => {
  const blank = ["", "", ""];
  await pane.setUp("Night", [
    ["Polling place", "Red", "Green", "Blue"],
    ["North", ...blank],
    ["South", ...blank],
    ["West", ...blank],
  ]);
  await pane.field("Seats").fill("5");
  await pane.button("Insert").click();
  await pane.shows("0 of 3 polling places have reported");
  expect(await pane.text()).toMatch(/no votes yet/i);
  await sandbox.set("Z1", [[{ formula: "=2000-SUM(B2:D4)" }]]);
  await pane.field("Votes outstanding").fill("Z1");

  // Quotients: Red 500, 250, 167, 125; Green 300, 150, 100; Blue 110.
  await sandbox.set("B2", [[500, 300, 110]]);
  await pane.chartIs("Red 3, Green 2");
  await pane.shows("1 of 3 polling places");
  await pane.shows("Held by Green 49 votes to spare Next in line Blue 41 votes short");

  // Red 900, 450, 300, 225; Green 560, 280; Blue 520, 260. 20 votes are out.
  await sandbox.set("B3", [[400, 260, 410]]);
  await pane.chartIs("Red 3, Green 1, Blue 1");
  await pane.shows("Last update Blue +1, Green −1");
  await pane.shows("2 of 3 polling places");
  expect(await pane.faults()).toEqual([]);

  await sandbox.set("B4", [[10, 5, 5]]);
  await pane.shows("3 of 3 polling places");
  await pane.shows("Last update No seat moved Seats All secure");
  await pane.button("Copy as values").click();
  await pane.sheetHas("Result!A1:C4", [
    "List",
    "Votes",
    "Seats",
    "Red",
    910,
    3,
    "Green",
    565,
    1,
    "Blue",
    525,
    1,
  ]);
  expect(
    (await sandbox.workbook.read(await sandbox.area("Result!A1:C4"))).formulas.flat().filter(Boolean),
  ).toEqual([]);
});

test("names stay text in the pane, the chart, the sheet and the formula", async () => {
  const names = ["=1+1", "<b>", "1/2"];
  await pane.setUp("Zürich's 2026", [
    ["List", "Votes"],
    ...names.map((name, index) => [name, THREE[index + 1][1]]),
  ]);
  await pane.field("Seats").fill("10");
  await pane.button("Insert").click();
  await pane.chartIs("=1+1 6, <b> 3, 1/2 1");
  expect((await pane.rows()).map(([name]) => name)).toEqual(names);

  await pane.button("Insert comparison").click();
  await pane.shows("“Comparison”");
  await pane.sheetHas("Comparison!A4:A6", names);
  expect(await sandbox.formula("Comparison!A3")).toContain("'Zürich''s 2026'!B2:B4");
  await pane.button("Copy as values").click();
  await pane.shows("holds the result as values");
  await pane.sheetHas("A2:A4", names);

  const download = sandbox.page.waitForEvent("download");
  await pane.button("Save as PNG").click();
  expect((await download).suggestedFilename()).toBe("Zürich's 2026.png");
  expect(readFileSync(await (await download).path(), "latin1").slice(1, 4)).toBe("PNG");
  await pane.button("Put chart on sheet").click();
  await eventually(async () =>
    expect(await sandbox.univer((book) => book.getActiveSheet().getImages().length)).toBe(1),
  );
});

test("what if compares methods and houses, and leaves the sheet alone", async () => {
  const formula = "=APPORTION_A(B2:B4, 10)";
  await pane.open(
    "Alabama",
    [
      ["List", "Votes"],
      ["Red", 610, { formula }],
      ["Green", 590],
      ["Blue", 200],
    ],
    "C2",
    "What if",
  );
  // Quotas of 4.36, 4.21 and 1.43 become 4.79, 4.64 and 1.57.
  await pane.view.getByLabel("Seats to try").fill("11");
  await eventually(async () => expect((await pane.rows())[2]).toEqual(["Blue", "2", "−1 1", "2", "−1 1"]));
  await pane.shows("Hare · Blue loses a seat when the house grows to 11");
  expect(await pane.faults()).toEqual([]);
  expect([await sandbox.formula("C2"), await sandbox.list("C2:D4")]).toEqual([
    formula,
    [4, "", 4, "", 2, ""],
  ]);
});

test("too many lists for margins are told once, and long names keep to two lines", async () => {
  const name = "Sozialdemokratische Partei und Gewerkschaften // Parti socialiste et syndicats";
  const formula = "=APPORTION_A(B1:B301, 1)";
  const small = Array.from({ length: 300 }, (_, at) => [`L${at}`, 1 + at]);
  await pane.open("Many", [[name, 9000, { formula }], ...small], "C1");
  await pane.chartIs(`${name} 1`);
  await pane.shows("300 lists");
  await pane.tab("What if");
  expect((await pane.view.getByRole("rowheader", { name }).boundingBox()).height).toBeLessThan(60);
});

describe("obstacles", () => {
  let sheets = 0;
  beforeEach(async () => {
    await pane.open(`Obstacle${++sheets}`, threeWith("=APPORTION_Z(B2:B4, 10)"), "C2");
    await pane.chartIs("Red 6, Green 3, Blue 1");
  });

  test("typing in a cell keeps the last result, and the view catches up by itself", async () => {
    const mend = await pane.obstruct("editing", "read");
    await sandbox.set("B3", [[100], [300]]);
    await pane.shows("If you are typing in a cell");
    await pane.chartIs("Red 6, Green 3, Blue 1");
    await mend();
    await pane.chartIs("Red 6, Blue 3, Green 1");
    await pane.hides("typing in a cell");
  });

  test("#BUSY! in a count is waited out, and another error names its cell", async () => {
    await sandbox.page.evaluate(`{
      const read = sandbox.workbook.read.bind(sandbox.workbook);
      const busy = (value) => (value === 200 ? { error: "#BUSY!" } : value);
      sandbox.workbook.read = (area) => read(area).then((cells) => ({ ...cells, values: cells.values.map((row) => row.map(busy)) }));
    }`);
    await sandbox.set("B3", [[200], [200]]);
    await pane.shows("B3 is still being calculated");
    await sandbox.page.evaluate("delete sandbox.workbook.read");
    await pane.chartIs("Red 6, Green 2, Blue 2");

    await sandbox.set("B4", [[{ formula: "=1/0" }]]);
    await pane.shows("B4 shows #DIV/0!");
    await sandbox.set("B3", [[300], [100]]);
    await pane.shows("Last update Green +1, Blue −1");
  });

  test("a protected sheet loses nothing that was entered", async () => {
    await pane.tab("Set up");
    await pane.field("Seats").fill("20");
    const mend = await pane.obstruct("protected", "write");
    await pane.button("Update").click();
    await pane.shows("is protected");
    await mend();
    await pane.button("Update").click();
    await pane.sheetHas("C2:C4", [12, 6, 2]);
  });

  test("a blocked spill is explained until it is cleared", async () => {
    await sandbox.set("C4", [["in the way"]]);
    await pane.shows("no room in the sheet");
    await sandbox.set("C4", [[""]]);
    await pane.hides("no room in the sheet");
  });

  test("after a deleted sheet, the next formula is followed", async () => {
    await sandbox.addSheet("Blank");
    await sandbox.univer((book, name) => book.deleteSheet(book.getSheetByName(name)), `Obstacle${sheets}`);
    await pane.shows("The formula is no longer there");
    await pane.open("After", threeWith("=APPORTION_Z(B2:B4, 20)"), "C2");
    await pane.chartIs("Red 12, Green 6, Blue 2");
  });

  test("a hundred quick edits end on the last", async () => {
    await sandbox.univer(async (book) => {
      for (let edit = 1; edit <= 100; edit++) {
        book
          .getActiveSheet()
          .getRange("B4")
          .setValue(edit * 11);
        if (edit % 10 === 0) await new Promise((resolve) => setTimeout(resolve, 10));
      }
    });
    await eventually(async () => expect((await pane.rows())[0].slice(0, 2)).toEqual(["Blue", "55.0%"]));
  });
});

test("settings outlast inserted rows, a renamed sheet and a reload; every view is sound in German and dark", async () => {
  await pane.tab("More");
  await pane.view.getByRole("button", { name: "A count in progress" }).click();
  await pane.shows("6 of 8 polling places");
  await pane.view.getByLabel("Colour of List A").fill("#123456");
  await sandbox.univer((book) => book.getActiveSheet().insertRows(0, 2));
  await sandbox.univer((book) => book.getActiveSheet().setName("Renamed"));
  await pane.shows("Renamed · C13");
  await pane.tab("More");
  expect(await pane.faults()).toEqual([]);
  await pane.choose("Language", "Deutsch");
  await pane.shows("Beispiele");

  await sandbox.reload("?theme=dark");
  await pane.shows("6 von 8 Wahlbüros");
  expect(await pane.field("Ausstehende Stimmen").inputValue()).toBe("B16");
  expect(await pane.view.getByLabel("Farbe von List A").inputValue()).toBe("#123456");
  for (const [name, part] of [
    ["Live", "offen"],
    ["Einrichten", "Vorschau"],
    ["Varianten", "Jetzt"],
    ["Mehr", "Beispiele"],
  ]) {
    await pane.tab(name);
    await pane.shows(part);
    expect([name, await pane.faults()]).toEqual([name, []]);
  }
});
