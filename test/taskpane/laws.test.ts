// Setting up a law in the pane, with what it asks for.
import { eventually, openSandbox, type Sandbox } from "../support/sandbox";
import { drive } from "./driver";

let sandbox: Sandbox;
let pane: ReturnType<typeof drive>;

beforeAll(async () => {
  sandbox = await openSandbox();
  pane = drive(sandbox);
});
afterEach(() => expect(sandbox.errors.splice(0)).toEqual([]));
afterAll(() => sandbox?.close());

const number = (name: string) => pane.view.getByRole("spinbutton", { name, exact: true });
const isBlocked = async () => (await pane.button("Insert").getAttribute("aria-disabled")) === "true";
const listed = (...rows) => [["List", "Votes"], ...rows];

test("New Zealand: found by country, waits for the electorates, and shows the overhang", async () => {
  await pane.setUp("NZ", listed(["Red", 60000], ["Green", 39000], ["Blue", 1000]));
  await pane.view.getByRole("searchbox").fill("zealand");
  await pane.button("New Zealand: House of Representatives").click();
  await pane.shows("Electoral Act 1993");
  await eventually(async () => expect(await isBlocked()).toBe(true));
  await number("Blue").fill("3");
  await eventually(async () => expect(await isBlocked()).toBe(false));
  expect(await pane.faults()).toEqual([]);
  await pane.button("Insert").click();
  await pane.sheetHas("C2:C4", [72, 47, 3]);
  await pane.shows("Overhang seats 2 Size of the house 122, grown from 120");

  // The workbook remembers the system, and the answers go by name.
  await sandbox.set("A3", [
    ["Blue", 1000],
    ["Green", 39000],
  ]);
  await pane.sheetHas("C2:C4", [72, 3, 47]);
  await pane.tab("Set up");
  await eventually(async () => expect(await number("Blue").inputValue()).toBe("3"));
});

test("Slovakia asks which list is a coalition", async () => {
  await pane.setUp("SK", listed(["Red", 564000], ["Green", 376000], ["Union", 60000]));
  await pane.choose("Electoral system", "Slovakia: National Council");
  await pane.choose("Union", "Coalition · 7%");
  await pane.hides("You have adapted");
  await pane.button("Insert").click();
  await pane.sheetHas("C2:C4", [90, 60, 0]);
});

test("Norway: a levelling seat in each district, and a word on the size of the house", async () => {
  await pane.setUp("NO", [
    ["District", "Seats", "Red", "Green"],
    ["North", 1, 1100, 600],
    ["South", 1, 400, 700],
  ]);
  await pane.choose("Electoral system", "Norway: Storting");
  await pane.shows("The law has 169 seats, but these add up to 4");
  await pane.button("Insert").click();
  await pane.chartIs("Red 2, Green 2");
  await pane.shows("District seats 2 Levelling seats 2");
});

const CANDIDATES = [
  ["Name", "List", "Votes", "", "List", "Additional"],
  ["A1", "Red", 300, "", "Red", 50],
  ["A2", "Red", 500, "", "Green", 250],
  ["A3", "Red", 100, "", "", ""],
  ["B1", "Green", 150, "", "", ""],
  ["B2", "Green", 100, "", "", ""],
];

async function fillCandidates(sheet: string) {
  await pane.field("Candidates' names").fill(`${sheet}!A2:A6`);
  await pane.field("Candidates' lists").fill(`${sheet}!B2:B6`);
  await pane.field("Candidates' votes").fill(`${sheet}!C2:C6`);
}

test("who is elected follows the seats, and a heading in the range is named", async () => {
  await sandbox.addSheet("People");
  await sandbox.set("A1", CANDIDATES);
  await pane.open(
    "Seats",
    listed(["Red", 900, { formula: '=APPORTION_Z(B2:B3, 3, "names", A2:A3)' }], ["Green", 500]),
    "C2",
  );
  await pane.view.getByText("Who is elected", { exact: true }).click();
  await fillCandidates("People");
  await pane.field("Candidates' votes").fill("People!C1:C5");
  await pane.button("Insert those elected").click();
  await pane.shows('"Votes" is not a number');
  await pane.field("Candidates' votes").fill("People!C2:C6");
  await pane.button("Insert those elected").click();
  await pane.sheetHas("Elected!C4:C8", ["A2", "A1", "A3", "B1", "B2"]);
  await pane.sheetHas("Elected!E4:E8", ["Elected", "Elected", "Substitute 1", "Elected", "Substitute 1"]);
  await sandbox.set("Seats!B3", [[1000]]);
  await pane.sheetHas("Elected!E4:E8", ["Elected", "Substitute 1", "Substitute 2", "Elected", "Elected"]);
});

test("one column after another can be picked without pressing ✓ between them", async () => {
  await pane.open(
    "Picked",
    listed(["Red", 900, { formula: "=APPORTION_Z(B2:B3, 3)" }], ["Green", 500]),
    "C2",
  );
  await pane.view.getByText("Who is elected", { exact: true }).click();
  for (const [label, cells] of [
    ["Candidates' names", "F2:F6"],
    ["Candidates' lists", "G2:G6"],
    ["Candidates' votes", "H2:H6"],
  ]) {
    await pane.button(`Select in the sheet: ${label}`).click({ delay: 100 });
    await sandbox.select(cells);
    await eventually(async () => expect(await pane.field(label).inputValue()).toBe(cells));
  }
  await pane.field("Candidates' names").click();
  await pane.hides("then press ✓");
});

test("Switzerland: the lists' votes are their candidates' and their additional votes", async () => {
  await sandbox.addSheet("Canton");
  await sandbox.set("A1", CANDIDATES);
  await pane.tab("More");
  await pane.view.getByText("Start from candidates").click();
  await fillCandidates("Canton");
  await pane.field("Additional votes: list and number").fill("Canton!E2:F3");
  await pane.field("Seats to fill").fill("3");
  await pane.button("Insert lists and seats").click();
  await pane.sheetHas("Lists!A2:C3", ["Red", 2, 950, "Green", 1, 500]);
  await pane.sheetHas("Lists!M2:M6", ["Elected", "Elected", "Substitute 1", "Elected", "Substitute 1"]);
  await pane.chartIs("Red 2, Green 1");
  await pane.hides("left out");
});

// The London Assembly of 2021, as Wikipedia reports it.
test("seats won can come from a column of the table, which is not taken for the house", async () => {
  await pane.setUp("London", [
    ["Party", "Votes", "Constituencies"],
    ["Red", 986609, 9],
    ["Blue", 795081, 5],
    ["Green", 305452, 0],
    ["Orange", 189622, 0],
  ]);
  await pane.choose("Electoral system", "United Kingdom: London Assembly");
  await pane.field("Or take them from cells").pressSequentially("C2:C5");
  await pane.shows('"won", C2:C5');
  await pane.button("Insert").click();
  await pane.sheetHas("D2:D5", [11, 9, 3, 2]);
});

test("a tie between parties for a levelling seat is decided by a lot in the pane", async () => {
  const formula = '=APPORTION_Z(C2:C5, D2:D5, "districts", A2:A5, "names", B2:B5, "levelling seats", 1)';
  await pane.open(
    "Tied",
    [
      ["District", "Party", "Votes", "Seats"],
      ["North", "Red", 60, 1, { formula }],
      ["North", "Green", 40, 1],
      ["South", "Red", 40, 1],
      ["South", "Green", 60, 1],
    ],
    "E2",
  );
  await number("Number drawn for Red (North)").fill("2");
  await number("Number drawn for Green (North)").fill("1");
  await pane.button("Record the lot").click();
  await pane.sheetHas("E2:E5", [1, 1, 0, 1]);
  await pane.chartIs("Green 2, Red 1");
});
