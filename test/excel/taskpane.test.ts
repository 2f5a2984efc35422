import type { Browser, BrowserContext, Locator } from "playwright-core";
import { textOf } from "../../src/text";
import { built } from "../build/built";
import { launchBrowser, serveDist } from "../support/browser";
import { eventually } from "../support/eventually";
import { SimulatedExcel } from "./host/excel";
import { builtFunctions, hostedPage, serveOffice } from "./host/office";

jest.setTimeout(120_000);

let browser: Browser;
let context: BrowserContext;
let server: Awaited<ReturnType<typeof serveDist>>;
let errors: string[];

beforeAll(async () => {
  [browser, server] = await Promise.all([launchBrowser(), serveDist(undefined, "/votes/")]);
});
afterAll(() => Promise.all([browser?.close(), server?.close()]));
beforeEach(async () => {
  context = await browser.newContext({ viewport: { width: 320, height: 800 }, locale: "en-US" });
  errors = [];
  context.on("weberror", (error) => errors.push(error.error().message));
});
afterEach(() => context.close());

/** The built page in a simulated Excel, with a table of votes selected. */
async function open(options = {}) {
  const excel = new SimulatedExcel();
  builtFunctions(excel);
  excel.active.name = "Zürich's 2026";
  excel.type("A1", [
    ["List", "Votes"],
    ["'=1+1", 600],
    ["<b>", 300],
    ["'1/2", 100],
  ]);
  excel.select(excel.area("A1:B4"));
  const page = await hostedPage(context, excel, options);
  await page.goto(`${server.url}taskpane.html`);
  return { excel, page };
}

test("the pane's insert writes a live formula, once the user has left the cell", async () => {
  const { excel, page } = await open();
  await page.getByRole("textbox", { name: "Seats", exact: true }).fill("10");
  await page.getByRole("cell", { name: "6", exact: true }).waitFor();
  const insert = page.getByRole("button", { name: "Insert", exact: true });
  await insert.click({ trial: true });

  excel.editing = true;
  await insert.click();
  await page
    .getByText(/typing in a cell/)
    .first()
    .waitFor();
  expect(excel.active.formulaCells()).toEqual([]);
  excel.editing = false;
  await insert.click();

  await eventually(() => expect(excel.values("C2:C4")).toEqual([6, 3, 1]));
  expect(excel.active.cell(1, 2).formula).toBe('=APPORTION_Z(B2:B4, 10, "names", A2:A4)');

  // 100, 200 and 700 are whole quotas again.
  await page.getByRole("tab", { name: "Live" }).click();
  excel.type("B2", [[100], [200], [700]]);
  await eventually(() => expect(excel.values("C2:C4")).toEqual([1, 2, 7]));
  await page
    .getByRole("row", { name: /1\/2.* 7\b/ })
    .first()
    .waitFor();
  expect(errors).toEqual([]);
});

test("Excel's own chart follows the count, in the order and under the title that the user set", async () => {
  const { excel, page } = await open();
  await page.getByRole("textbox", { name: "Seats", exact: true }).fill("10");
  await page.getByRole("cell", { name: "6", exact: true }).waitFor();
  await page.keyboard.press("Enter");
  await page.getByText("Title, source and time").click();
  await page.getByRole("textbox", { name: "Title" }).fill('=Council "2026"');
  await page.getByRole("textbox", { name: "Source" }).fill("Town hall");
  await page.getByText("Seating order").click();
  await page.getByRole("button", { name: "Move left: 1/2" }).click();
  await page.getByRole("button", { name: "Insert Excel chart" }).click();
  await page.getByText("follows the count").waitFor();

  const [chart] = excel.sheet("Chart").charts;
  const barsAre = (...seats: number[]) =>
    eventually(() =>
      expect(chart.bars()).toEqual(["=1+1", "1/2", "<b>"].map((name, at) => [name, seats[at]])),
    );
  await barsAre(6, 1, 3);
  expect([chart.type, new Set(chart.colours).size, chart.Title.shown()]).toEqual([
    "BarClustered",
    3,
    '=Council "2026"',
  ]);
  excel.type("'Zürich''s 2026'!B2", [[200], [400], [1400]]);
  await barsAre(1, 7, 2);
  await eventually(() =>
    expect(chart.Axes.ValueAxis.Title.shown()).toBe(
      "Votes counted: 2,000 · ✓ All figures are counted · Source: Town hall",
    ),
  );
  expect(
    await page.getByRole("link", { name: "Help" }).evaluate((link: HTMLAnchorElement) => link.href),
  ).toBe(`${server.url}help/pane-en.html#live`);
  expect(errors).toEqual([]);
});

test("a worker finds the margins of a large election, with the mathematics of functions.js", async () => {
  const { excel, page } = await open();
  excel.type(
    "F1",
    Array.from({ length: 60 }, (_, at) => [`List ${at}`, 999 + at]),
  );
  excel.type("H1", [["=APPORTION_Z(G1:G60, 90)"]]);
  excel.select(excel.area("H1"));
  await page.getByRole("tab", { name: "Live" }).click();
  await page.getByRole("definition").getByText("List 29").waitFor();
  // One that had failed would have been ended.
  const [worker] = page.workers();
  expect(await worker.evaluate("typeof apportionModules")).toBe("object");
});

test("the electoral systems come with the pane's form, and not with functions.js", async () => {
  expect(built("functions.js")).not.toContain("fr-commune");
  const { page } = await open();
  await page.getByRole("textbox", { name: "Seats", exact: true }).fill("10");
  await page.getByRole("combobox", { name: "Electoral system" }).selectOption("fr-commune");
  // A bonus of 5, and 4 of the other 5.
  await page.getByRole("cell", { name: "9", exact: true }).waitFor();
  expect(errors).toEqual([]);
});

test("a record is loaded on demand, and comes with its names as text and its pages", async () => {
  const scripts: string[] = [];
  context.on("request", (request) => scripts.push(...(/taskpane\/.*\.js$/.exec(request.url()) ?? [])));
  const hasRecord = () => scripts.some((script) => built(script).includes(".proofs.unproved"));
  const { excel, page } = await open();
  await page.getByRole("textbox", { name: "Seats", exact: true }).fill("10");
  await page.getByRole("cell", { name: "6", exact: true }).waitFor();
  await page.getByRole("button", { name: "Insert", exact: true }).click();
  await eventually(() => expect(excel.values("C2:C4")).toEqual([6, 3, 1]));
  await page.getByRole("tab", { name: "Live" }).click();
  await page.getByRole("row", { name: /1\/2/ }).first().waitFor();
  expect(hasRecord()).toBe(false);

  await page.getByRole("button", { name: "Record to sign…" }).click();
  await page.getByRole("textbox", { name: "Name of the election" }).fill("=Council");
  await page.getByRole("button", { name: "Insert record" }).click();
  await page.getByText("The record is on the sheet").waitFor();
  expect([hasRecord(), errors]).toEqual([true, []]);
  expect(excel.values("Record!A1:A13")).toEqual(expect.arrayContaining(["=Council", "=1+1", "<b>", "1/2"]));
  expect(excel.active.pageLayout).toMatchObject({ PaperSize: "A4", titleRows: "$1:$3" });
});

test("formulas calculate though the pane's code does not arrive, and the page says so", async () => {
  await context.route(/\/taskpane\/(?!main\.)/, (route) => route.abort());
  const { excel, page } = await open({ locale: "fr-CH" });
  await page.getByText("Le volet n’a pas pu être chargé").waitFor();
  excel.type("C2", [["=APPORTION_Z(B2:B4, 10)"]]);
  await eventually(() => expect(excel.values("C2:C4")).toEqual([6, 3, 1]));
});

/** Keeps the pane's scripts that hold a text from arriving. Gives the function that lets them through again. */
async function withhold(text: string) {
  const holdsText = ({ pathname }: URL) =>
    /\/taskpane\/.*\.js$/.test(pathname) && built(pathname.replace("/votes/", "")).includes(text);
  await context.route(holdsText, (route) => route.abort());
  return () => context.unroute(holdsText);
}

test("a form that does not arrive can be tried again", async () => {
  const release = await withhold(".setup.needsSeats");
  const { page } = await open();
  const retry = page.getByRole("button", { name: textOf("en").pane.retry });
  await retry.waitFor();
  await release();
  await retry.click();
  await page.getByRole("textbox", { name: "Seats", exact: true }).waitFor();
});

test("the pane keeps its language, and says why, until another has arrived", async () => {
  const { title } = textOf("de").samples;
  const release = await withhold(textOf("de").pane.setup.sampleHint);
  const { page } = await open();
  await page.getByRole("tab", { name: "More" }).click();
  const language = page.getByRole("combobox", { name: "Language" });
  await language.selectOption({ label: "Deutsch" });
  await page.getByText(/Loading chunk/).waitFor();
  await release();
  await language.selectOption({ label: "Deutsch" });
  await page.getByRole("heading", { name: title }).waitFor();
  expect(errors).toEqual([]);
});

test("formulas calculate with no script but office.js and functions.js", async () => {
  await context.route(/\/taskpane\//, (route) => route.abort());
  const { excel } = await open();
  excel.type("C2", [["=APPORTION_Z(B2:B4, 10)"]]);
  await eventually(() => expect(excel.values("C2:C4")).toEqual([6, 3, 1]));
});

/** Until the page has asked Excel nothing for a while. */
async function quiet(excel: SimulatedExcel) {
  for (let known = -1; known !== excel.requests.length;) {
    known = excel.requests.length;
    await excel.document.calculation;
    await new Promise((resolve) => setTimeout(resolve, 900));
  }
}

/** The requests that follow from an action, and how many of them write. */
async function cost(excel: SimulatedExcel, action: () => unknown, outcome?: Locator) {
  await quiet(excel);
  excel.requests.length = 0;
  await action();
  await outcome?.waitFor();
  await quiet(excel);
  return { requests: excel.requests.length, writes: excel.requests.filter(({ writes }) => writes).length };
}

test("a pane that is not in view asks nothing, and catches up when it opens", async () => {
  const { excel, page } = await open({ hidden: true });
  async function enter(cell: string, spill: string) {
    excel.type(cell, [["=APPORTION_Z(B2:B4, 10)"]]);
    await eventually(() => expect(excel.values(spill)).toEqual([6, 3, 1]));
    excel.select(excel.area(cell));
  }

  await enter("C2", "C2:C4");
  expect(await page.locator("#pane").innerHTML()).toBe("");
  excel.showPane(true);
  await page.getByText("Zürich's 2026 · C2").waitFor();
  excel.showPane(false);
  expect((await cost(excel, () => enter("E2", "E2:E4"))).requests).toBe(0);
  excel.showPane(true);
  await page.getByText("Zürich's 2026 · E2").waitFor();
  expect([excel.requests.filter(({ writes }) => writes), errors]).toEqual([[], []]);
});

test("looking takes few requests and writes nothing, and each action is one write", async () => {
  const { excel, page } = await open();
  const button = (name: string) => page.getByRole("button", { name, exact: true });
  const seats = page.getByRole("textbox", { name: "Seats", exact: true });
  const within = (most: number, writes = 0) => ({ most, writes });
  const costs: Record<string, unknown> = {};
  async function measure(name: string, { most, writes }, action: () => unknown, outcome?: Locator) {
    const found = await cost(excel, action, outcome);
    costs[name] = found.requests;
    expect([name, Math.max(found.requests, most), found.writes]).toEqual([name, most, writes]);
  }

  await seats.fill("10");
  await measure("Insert", within(8, 1), () => button("Insert").click(), page.getByRole("img"));
  await measure("an empty cell", within(2), () => excel.select(excel.area("M20")));
  await measure(
    "a vote",
    within(4),
    () => (excel.type("B2", [[1200]]), excel.select(excel.area("B3"))),
    page.getByText("75.0%").first(),
  );
  await measure("a spill", within(5), () => excel.select(excel.area("C3")));
  await measure(
    "a protocol",
    within(12, 1),
    () => button("Insert protocol").click(),
    page.getByText("It is on the sheet"),
  );
  await measure(
    "a spill on another sheet",
    within(5),
    () => (excel.activate(excel.sheets[0]), excel.select(excel.area("C4"))),
  );
  await page.getByRole("tab", { name: "Set up" }).click();
  await seats.fill("16");
  await measure("Update", within(8, 1), () => button("Update").click(), page.getByText("is updated"));
  expect([excel.values("C2:C4"), excel.sheets[1].cell(2, 0).formula]).toEqual([
    [12, 3, 1],
    expect.stringContaining(", 16,"),
  ]);
  if (process.env.COSTS) console.log(costs);
});

test("two panes on one workbook keep their own view, draft and settings", async () => {
  const { excel, page } = await open();
  excel.type("C2", [["=APPORTION_Z(B2:B4, 10)"]]);
  excel.type("G2", [
    ["Oak", 70, "=APPORTION_Z(H2:H3, 10)"],
    ["Elm", 30],
  ]);
  excel.select(excel.area("C2"));
  await page.getByRole("tab", { name: "Set up" }).click();
  await page.getByText("Writes the formula in Zürich's 2026 · C2").waitFor();
  await page.getByRole("button", { name: "Update" }).waitFor();
  await page.getByRole("textbox", { name: "Seats", exact: true }).fill("12");

  const theirs = new SimulatedExcel(excel);
  theirs.select(theirs.area("I2"));
  const elsewhere = await browser.newContext({ locale: "en-US" });
  const other = await hostedPage(elsewhere, theirs);
  await other.goto(`${server.url}taskpane.html`);
  await other.getByLabel("Colour of Oak").fill("#123456");
  await other.getByRole("textbox", { name: "Votes outstanding" }).fill("40");
  await other.keyboard.press("Enter");
  await eventually(() =>
    expect([excel.names.length, excel.settings.apportion]).toEqual([2, expect.stringContaining("#123456")]),
  );

  excel.type("B2", [[601]]);
  await page.getByRole("button", { name: "Update" }).click();
  await page.getByText("is updated").waitFor();
  await page.getByRole("tab", { name: "Live" }).click();
  await page.getByLabel("Colour of <b>").fill("#654321");
  await eventually(() =>
    expect(JSON.parse(excel.settings.apportion).colours).toMatchObject({ oak: "#123456", "<b>": "#654321" }),
  );
  expect(
    excel.active
      .formulaCells()
      .map(({ formula }) => formula)
      .sort(),
  ).toEqual(["=APPORTION_Z(B2:B4, 12)", "=APPORTION_Z(H2:H3, 10)"]);
  await other.getByText("Zürich's 2026 · I2").waitFor();
  expect(await other.getByRole("textbox", { name: "Votes outstanding" }).inputValue()).toBe("40");
  await elsewhere.close();
});

test("#NAME? gets the remedy that helps after reopening", async () => {
  const { excel, page } = await open();
  excel.declarations = [];
  excel.type("C2", [["=APPORTION_Z(B2:B4, 10)"]]);
  excel.select(excel.area("C2"));
  await page.getByText("Choose Apportion again under Home > Add-ins").first().waitFor();
});

test("a pane that opens without a word from Excel appears under the pointer", async () => {
  const { page } = await open({ hidden: true });
  await page.evaluate("Office.onReady()");
  await page.mouse.move(100, 100, { steps: 5 });
  await page.getByRole("tab", { name: "Live" }).waitFor();
});

test("outside Excel, the page says what it is and leads to the sandbox", async () => {
  await serveOffice(context);
  const page = await context.newPage();
  await page.goto(`${server.url}taskpane.html`);
  await page.getByText("This page is the add-in's task pane").waitFor();
  expect(await page.getByRole("link").evaluate((link: HTMLAnchorElement) => link.href)).toBe(
    `${server.url}sandbox/index.html`,
  );
  expect(errors).toEqual([]);
});

test("without office.js, the page says that", async () => {
  await context.route(
    (url) => url.hostname !== "127.0.0.1",
    (route) => route.abort(),
  );
  const page = await context.newPage();
  await page.goto(`${server.url}taskpane.html`);
  await page.getByText("office.js could not be loaded").waitFor();
});
