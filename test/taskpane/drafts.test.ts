import { withParameter } from "../../src/taskpane/call/call";
import { newRounding } from "../../src/taskpane/rounding/draft";
import { DRAFTS_KEY } from "../../src/taskpane/state/drafts";
import { changingTable, withDraft } from "../../src/taskpane/state/state";
import { answered } from "../../src/taskpane/picker/draft";
import { Author } from "./author";

const TABLE = [
  ["List", "Votes"],
  ["Red", 600],
  ["Green", 300],
  ["Blue", 100],
];

let storage: Map<string, string>;
beforeEach(() => (storage = new Map()));

function reloaded(author: Author) {
  author.store.stop();
  return Author.at(author.workbook, storage);
}

async function editing() {
  const author = await Author.at(TABLE, storage);
  await author.type("C2", [["=APPORTION_Z(B2:B4, 10)"]]);
  await author.select("C2");
  await author.show("setup");
  author.store.dispatch((state) =>
    withDraft(state, state.edited, withParameter(author.followed.placed.call, "seats", "12")),
  );
  return author;
}

test("a reload keeps a table's seats and corrections, wherever the selection is, until they are inserted", async () => {
  const before = await (await Author.at(TABLE, storage)).select("A2");
  await before.enterSeats(9);
  before.store.dispatch(changingTable((table) => answered(table, { rows: { 3: "ignore" } }, "en")));
  await before.select("H20");

  const after = await reloaded(await reloaded(before));
  await after.insert();
  expect(after.seats).toEqual({ Red: 6, Green: 3 });
  expect(JSON.parse(storage.get(DRAFTS_KEY)).drafts).toEqual([]);
});

test("a reload keeps the changes to a formula, and writes nothing", async () => {
  const { state, excel } = await reloaded(await editing());
  expect([state.view, state.drafts.get(state.edited).parameters[1]]).toEqual(["setup", "12"]);
  expect(excel.values("C2:C4")).toEqual([6, 3, 1]);
});

test("a reload keeps a task of rounding", async () => {
  const author = await (await Author.at(TABLE, storage)).select("B2");
  const rounding = newRounding("percent", author.state.selection);
  author.store.dispatch((state) => ({ ...state, rounding }));
  expect((await reloaded(await author.settled())).state).toMatchObject({ view: "setup", rounding });
});

test("a draft is not laid over a formula that has changed meanwhile", async () => {
  const author = await editing();
  author.store.stop();
  author.excel.type("C2", [["=APPORTION_R(B2:B4, 20)"]]);
  expect((await reloaded(author)).state.drafts.size).toBe(0);
});

test.each(["{", "null", '{"version":1,"drafts":[{}]}', '{"version":2,"drafts":7}'])(
  "%s in the storage is passed over",
  async (stored) => {
    storage.set(DRAFTS_KEY, stored);
    expect((await Author.at(TABLE, storage)).state).toMatchObject({ view: "setup", kept: [] });
  },
);
