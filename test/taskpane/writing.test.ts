import { parseCall, printCall, withMethod } from "../../src/taskpane/formula/call";
import { insertReport, reportCall, updateFormula } from "../../src/taskpane/outputs/reports";
import { copyValues } from "../../src/taskpane/outputs/values";
import { draftOf, planInsert } from "../../src/taskpane/setup/plan";
import { filledUnder, writeBlocks } from "../../src/taskpane/sheet/write";
import { planLot } from "../../src/taskpane/ties/lot";
import { paneText } from "../../src/text/pane";
import { MemoryWorkbook } from "../support/memory-workbook";
import { follow, paneFor, placedAt, seatsOf } from "./fixtures";

describe("Insert", () => {
  async function planned(workbook: MemoryWorkbook, place: string, choices = "=APPORTION_Z(, 10)") {
    const input = (address: string) => ({ area: workbook.area(address), values: [] });
    const scaffold = [
      { area: workbook.area("E2:E3"), entries: [[{ formula: "=B2" }], [{ formula: "=B3" }]] },
    ];
    const source = {
      votes: input("E2:E3"),
      options: { names: input("A2:A3"), alliances: input("C2:C3") },
      scaffold,
      target: workbook.area("F2:F3"),
    };
    const scope = await workbook.scope();
    const draft = draftOf(parseCall(choices), source, scope.sheets);
    return { ...draft, blocks: await planInsert(draft.call, source, place, scope, paneText.en) };
  }

  test("counts what is filled under the scaffold, the heading and the whole spill", async () => {
    const workbook = new MemoryWorkbook();
    workbook.set("E1", [
      ["not ours", false],
      ["", ""],
      [0, { formula: '=""' }],
    ]);
    const filled = await filledUnder(workbook, (await planned(workbook, "F2")).blocks);
    expect(filled).toEqual(
      ["E2:E3", "F1", "F2:F3"].map((address) => ({ area: workbook.area(address), cells: 1 })),
    );
  });

  test("clears the spill and writes a formula, which on another sheet names the table's", async () => {
    const workbook = new MemoryWorkbook([], "Zürich's 2026");
    await workbook.addSheet("Out");
    workbook.set("Out!A3", [["old"]]);
    await writeBlocks(workbook, (await planned(workbook, "Out!A2")).blocks);
    const home = "'Zürich''s 2026'!";
    expect(workbook.get("Out!A1:A3").flat()).toEqual([
      "Seats",
      { formula: `=APPORTION_Z(${home}E2:E3, 10, "names", ${home}A2:A3, "alliances", ${home}C2:C3)` },
      "",
    ]);
  });

  test.each(["A3", "E1", "G1"])("refuses %s, which would cover what the formula reads", async (place) => {
    await expect(planned(new MemoryWorkbook(), place, "=APPORTION_Z(, G2)")).rejects.toThrow("would cover");
  });

  test("says which of the table's columns a method cannot take", async () => {
    expect((await planned(new MemoryWorkbook(), "F2", '=APPORTION(, 10, "swiss-cantons")')).leftOut).toEqual([
      "alliances",
    ]);
  });
});

describe("recording a lot", () => {
  async function record(workbook: MemoryWorkbook, address: string, draw: [number, number][]) {
    const placed = await placedAt(workbook, address);
    const tied = { placed, ...(await follow(workbook, placed.formula)) };
    const plan = await planLot(tied, new Map(draw), await workbook.scope(), "Lot");
    await writeBlocks(workbook, plan.blocks);
    await updateFormula(placed, plan.call, await paneFor(workbook));
    const formula = printCall(plan.call);
    return { formula, seats: seatsOf((await follow(workbook, formula)).standings) };
  }

  test("a list without a number stays undecided, and its number later goes into the same range", async () => {
    const workbook = new MemoryWorkbook([
      ["a", 100, { formula: "=APPORTION_Z(B1:B3, 1)" }, "note"],
      ["b", 100],
      ["c", 5],
    ]);
    const formula = '=APPORTION_Z(B1:B3, 1, "ties", E1:E3)';
    expect(await record(workbook, "C1", [[1, 1]])).toEqual({ formula, seats: [[0, 1], [0, 1], 0] });
    expect(await record(workbook, "C1", [[0, 2]])).toEqual({ formula, seats: [0, 1, 0] });
  });

  test("for votes in a row, the lots stand in a row", async () => {
    const workbook = new MemoryWorkbook([["a", "b"], [100, 100], [{ formula: "=APPORTION_Z(A2:B2, 1)" }]]);
    expect(
      await record(workbook, "A3", [
        [0, 2],
        [1, 1],
      ]),
    ).toEqual({ formula: '=APPORTION_Z(A2:B2, 1, "ties", A5:B5)', seats: [0, 1] });
  });

  test("a tie that the formula's rule had settled stays settled", async () => {
    // In N, 300/3 ties with 100/1, and more votes win. In S the votes are equal too.
    const formula = '=APPORTION_Z(B2:C3, B4:C4, "ties", "votes")';
    const workbook = new MemoryWorkbook([
      ["", "N", "S"],
      ["a", 100, 50, { formula }],
      ["b", 300, 50],
      ["", 3, 1],
    ]);
    expect(
      (
        await record(workbook, "D2", [
          [1, 1],
          [3, 2],
        ])
      ).seats,
    ).toEqual([0, 1, 3, 0]);
  });

  test("between alliances, the lot goes to the lists whose seats it decides", async () => {
    const formula = '=APPORTION_Z(B1:B3, 1, "alliances", C1:C3)';
    const workbook = new MemoryWorkbook([
      ["a", 70, "x", { formula }],
      ["b", 30, "x"],
      ["c", 100],
    ]);
    expect(
      (
        await record(workbook, "D1", [
          [0, 1],
          [2, 2],
        ])
      ).seats,
    ).toEqual([1, 0, 0]);
  });
});

describe("reports", () => {
  test.each([
    ["protocol", "=APPORTION_Z(B2:B4, 9)", "en", `=APPORTION_EXPLAIN('S'!B2:B4, 9, "Z")`],
    [
      "protocol",
      '=APPORTION(V, 9, E1, "min", 1)',
      "de",
      `=APPORTION_EXPLAIN(V, 9, 'S'!E1, "min", 1, "language", "de")`,
    ],
    [
      "comparison",
      '=APPORTION(V, 9, "dean", "language", "fr")',
      "de",
      '=APPORTION_COMPARE(V, 9, {"A","R","Z","dean"}, "language", "fr")',
    ],
  ])("the %s of %s in %s", (report, formula, language, expected) => {
    expect(printCall(reportCall(report as never, parseCall(formula), "S", language as never))).toBe(expected);
  });

  test("follow a change of rules, unless the user has changed them", async () => {
    const workbook = new MemoryWorkbook(
      [
        ["a", 60, { formula: "=APPORTION_Z(B1:B2, 9)" }],
        ["b", 30],
      ],
      "S",
    );
    const pane = await paneFor(workbook, "de");
    const placed = await placedAt(workbook, "C1");
    await insertReport("protocol", placed, parseCall('=APPORTION_Z(B1:B2, 9, "names", A1:A2)'), pane);
    await insertReport("comparison", placed, placed.call, pane);
    const own = { formula: '=APPORTION_COMPARE(S!B1:B2, 20, "R")' };
    workbook.set("Vergleich!A3", [[own]]);
    await updateFormula(placed, withMethod(placed.call, "R"), pane);
    expect(workbook.get("Protokoll!A3")).toEqual([
      [{ formula: `=APPORTION_EXPLAIN('S'!B1:B2, 9, "R", "names", 'S'!A1:A2, "language", "de")` }],
    ]);
    expect(workbook.get("Vergleich!A3")).toEqual([[own]]);
  });
});

test("an update leaves a cell alone that has changed since it was read", async () => {
  const workbook = new MemoryWorkbook([[60, { formula: "=APPORTION_Z(A1:A2, 9)" }], [30]]);
  const placed = await placedAt(workbook, "B1");
  workbook.set("B1", [["typed meanwhile"]]);
  await expect(updateFormula(placed, withMethod(placed.call, "R"), await paneFor(workbook))).rejects.toThrow(
    "just changed",
  );
  expect(workbook.get("B1")).toEqual([["typed meanwhile"]]);
});

describe("copying as values", () => {
  const copy = async (workbook: MemoryWorkbook, address: string) =>
    copyValues(await placedAt(workbook, address), await paneFor(workbook));

  test("gives the parties' totals and the districts", async () => {
    const workbook = new MemoryWorkbook([
      ["", "N", "S"],
      ["a", 70, 10, { formula: "=APPORTION_Z(B2:C3, B4:C4)" }],
      ["b", "", 90],
      ["", 2, 1],
    ]);
    await copy(workbook, "D2");
    expect(workbook.get("Result!A1:H4")).toEqual([
      ["List", "Votes", "Seats", "", "District", "List", "Votes", "Seats"],
      ["a", 80, 2, "", "N", "a", 70, 2],
      ["b", 90, 1, "", "S", "a", 10, 0],
      ["", "", "", "", "S", "b", 90, 1],
    ]);
  });

  test.each([
    ["an error", { formula: "=APPORTION_Z(A1:A2*1, 1)", value: { error: "#N/A" } }],
    [
      "a tie that the sheet shows as a number",
      { formula: '=APPORTION_Z(A1:A2, 1, "ties", "most")', value: 1 },
    ],
    ["a tie that the sheet hides", { formula: "=IFERROR(APPORTION_Z(A1:A2, 1), 0)", value: 0 }],
  ])("is refused for %s", async (_, cell) => {
    const workbook = new MemoryWorkbook([[50, cell], [50]]);
    await expect(copy(workbook, "B1")).rejects.toThrow("not final");
    expect(await workbook.sheets()).toHaveLength(1);
  });
});
