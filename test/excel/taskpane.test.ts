import type { Browser, BrowserContext } from "playwright-core";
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
  const formulas = excel.active.formulaCells().map(({ formula }) => formula.replaceAll("$", ""));
  expect(formulas).toEqual([expect.stringMatching(/^=APPORTION_Z\(B2:B4, ?10\b/)]);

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

test("formulas calculate though the pane's code does not arrive, and the page says so", async () => {
  await context.route(/\/taskpane\/(?!main\.)/, (route) => route.abort());
  const { excel, page } = await open({ locale: "fr-CH" });
  await page.getByText("Le volet n’a pas pu être chargé").waitFor();
  excel.type("C2", [["=APPORTION_Z(B2:B4, 10)"]]);
  await eventually(() => expect(excel.values("C2:C4")).toEqual([6, 3, 1]));
});

test("formulas calculate with no script but office.js and functions.js", async () => {
  await context.route(/\/taskpane\//, (route) => route.abort());
  const { excel } = await open();
  excel.type("C2", [["=APPORTION_Z(B2:B4, 10)"]]);
  await eventually(() => expect(excel.values("C2:C4")).toEqual([6, 3, 1]));
});

test("a pane that is not in view leaves the workbook alone, and catches up when it opens", async () => {
  const { excel, page } = await open({ hidden: true });
  const bookmarkedColumns = () => excel.names.map(({ area }) => area.column);
  /** Types and selects a formula, and leaves the page time to act on it. */
  async function enter(cell: string, spill: string) {
    excel.select(excel.area(cell));
    excel.type(cell, [["=APPORTION_Z(B2:B4, 10)"]]);
    await eventually(() => expect(excel.values(spill)).toEqual([6, 3, 1]));
    excel.select(excel.area(cell));
    await page.waitForTimeout(500);
  }

  await enter("C2", "C2:C4");
  expect([bookmarkedColumns(), await page.locator("#pane").innerHTML()]).toEqual([[], ""]);
  excel.showPane(true);
  await eventually(() => expect(bookmarkedColumns()).toEqual([2]));

  excel.showPane(false);
  await enter("E2", "E2:E4");
  expect(bookmarkedColumns()).toEqual([2]);
  excel.showPane(true);
  await eventually(() => expect(bookmarkedColumns()).toEqual([4]));
  expect(errors).toEqual([]);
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
