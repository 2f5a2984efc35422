import { WorkbookError } from "../../src/sheet/workbook";
import { SettingsStore } from "../../src/taskpane/settings";
import { Counts } from "../../src/taskpane/sheet/counts";
import { MemoryWorkbook } from "../support/memory-workbook";

async function opened(settings?: unknown) {
  const workbook = Object.assign(new MemoryWorkbook(), { settings });
  const store = await SettingsStore.load(workbook);
  return { workbook, store, counts: new Counts(workbook, store) };
}

describe("format 1, on which saved workbooks depend", () => {
  const SAVED = {
    version: 1,
    language: "fr",
    colours: { sp: "#d64541" },
    coalition: ["sp"],
    counts: { A: { outstanding: "1200" } },
  };

  test("is read", async () => {
    const { workbook, store, counts } = await opened(SAVED);
    await workbook.bookmark("formulaA", workbook.area("C2"));
    for (const place of ["reported", "outstanding", "protocol", "comparison"])
      await workbook.bookmark(`${place}A`, workbook.area("F1"));
    const at = workbook.area("F1");
    expect({ version: 1, ...store.snapshot().settings }).toEqual(SAVED);
    expect(await counts.of(workbook.area("C2"))).toMatchObject({
      outstandingTyped: "1200",
      reported: at,
      outstanding: at,
      protocol: at,
      comparison: at,
    });
  });

  test("is written", async () => {
    const { workbook, store, counts } = await opened();
    await store.update({ language: "fr", colours: SAVED.colours, coalition: ["sp"] });
    await counts.update(workbook.area("C2"), { outstandingTyped: "1200" });
    expect(workbook.settings).toEqual(SAVED);
    expect(await workbook.bookmarked("formulaA")).toEqual(workbook.area("C2"));
  });
});

test("fields and values that this version does not know are kept", async () => {
  const stored = {
    version: 1,
    language: "rm",
    sound: true,
    counts: { A: { outstanding: "5", turnout: 0.4 } },
  };
  const { workbook, store, counts } = await opened(stored);
  await workbook.bookmark("formulaA", workbook.area("C2"));
  expect(store.snapshot().settings.language).toBeUndefined();
  await counts.update(workbook.area("C2"), { outstandingTyped: "6" });
  expect(workbook.settings).toEqual({ ...stored, counts: { A: { outstanding: "6", turnout: 0.4 } } });
});

test.each([{ version: 2, language: "de" }, "something else"])(
  "%j is left alone, and changes last in memory",
  async (stored) => {
    const { workbook, store } = await opened(stored);
    await store.update({ language: "it" });
    expect(store.snapshot()).toMatchObject({ state: "newer", settings: { language: "it" } });
    expect(workbook.settings).toEqual(stored);
  },
);

test("the bookmarks of newer settings are left alone too", async () => {
  const { workbook, counts } = await opened({ version: 2 });
  await workbook.bookmark("formulaA", workbook.area("C2"));
  await counts.update(workbook.area("D2"), { outstandingTyped: "5" });
  expect(await workbook.bookmarked("formulaA")).toEqual(workbook.area("C2"));
  expect(await counts.of(workbook.area("D2"))).toMatchObject({ outstandingTyped: "5" });
});

test("settings that could not be loaded are not written over", async () => {
  const workbook = Object.assign(new MemoryWorkbook(), { settings: { version: 1, language: "de" } });
  workbook.loadSettings = () => Promise.reject(new WorkbookError("other", "no"));
  await (await SettingsStore.load(workbook)).update({ coalition: ["a"] });
  expect(workbook.settings).toEqual({ version: 1, language: "de" });
});

test("damaged fields read as empty", async () => {
  const { store } = await opened({ version: 1, colours: { a: "url(x)", b: 3 }, coalition: "a", counts: [1] });
  expect(store.snapshot().settings).toEqual({ colours: {}, coalition: [], counts: {} });
});

test("a failed save is made up for by the next", async () => {
  const { workbook, store } = await opened();
  const save = workbook.saveSettings;
  workbook.saveSettings = () => Promise.reject(new WorkbookError("protected", "no"));
  await store.update({ language: "de" });
  expect(store.snapshot().state).toBe("unsaved");
  workbook.saveSettings = save;
  await store.update({ coalition: ["a"] });
  expect(store.snapshot().state).toBe("saved");
  expect(workbook.settings).toEqual({ version: 1, language: "de", coalition: ["a"] });
});

test("each formula has its own count, and that of a deleted formula is cleared and used again", async () => {
  const { workbook, store, counts } = await opened();
  const [first, second, third] = ["C2", "D2", "E2"].map((address) => workbook.area(address));
  await Promise.all([
    counts.update(first, { reported: workbook.area("F1:G1") }),
    counts.update(first, { outstandingTyped: "1" }),
    counts.update(second, { outstandingTyped: "2" }),
  ]);
  expect(await counts.of(first)).toMatchObject({ reported: workbook.area("F1:G1"), outstandingTyped: "1" });
  await workbook.bookmark("formulaA", undefined);
  await counts.update(third, { outstanding: workbook.area("H1") });
  expect(await counts.of(third)).toEqual({ formula: third, outstanding: workbook.area("H1") });
  expect(Object.keys(store.snapshot().settings.counts)).toEqual(["A", "B"]);
});
