import { STORAGE_KEY, Store } from "../../src/sandbox/store";

const workbook = (name: string) => ({ sheetOrder: ["a"], sheets: { a: { name } } }) as never;

function memory(initial?: string, room = Infinity) {
  const items = new Map(initial === undefined ? [] : [[STORAGE_KEY, initial]]);
  const storage = {
    getItem: (key) => items.get(key) ?? null,
    removeItem: (key) => items.delete(key),
    setItem(key, text) {
      if (text.length > room) throw new DOMException("full", "QuotaExceededError");
      items.set(key, text);
    },
  };
  return () => storage as unknown as Storage;
}

test("the stored format of version 1 is read", () => {
  const store = new Store(
    memory('{"version":1,"workbook":{"sheetOrder":["a"],"sheets":{"a":{"name":"x"}}},"settings":[7]}'),
  );
  expect([store.workbook, store.settings, store.problem]).toEqual([workbook("x"), [7], undefined]);
});

test.each([
  ['{"version":2,"anything":[]}', "newer"],
  ['{"version":1,"workbook":{"sheetOr', "unreadable"],
  ['{"version":1,"workbook":{"sheetOrder":["a"],"sheets":{}}}', "unreadable"],
  ["null", "unreadable"],
  ["", "unreadable"],
])("%j is %s, and is replaced only on request", (text, problem) => {
  const storage = memory(text);
  const store = new Store(storage);
  store.save(workbook("x"));
  expect([store.workbook, store.problem, store.stored()]).toEqual([undefined, problem, text]);
  store.save(workbook("x"), { replace: true });
  expect([store.problem, new Store(storage).workbook]).toEqual([undefined, workbook("x")]);
});

test("one tab does not overwrite another's changes", () => {
  const storage = memory();
  const [first, second] = [new Store(storage), new Store(storage)];
  first.save(workbook("first"));
  second.save(workbook("second"));
  expect([second.problem, new Store(storage).workbook]).toEqual(["otherTab", workbook("first")]);
});

test("a full storage keeps the last workbook that had room", () => {
  const storage = memory(undefined, 200);
  const store = new Store(storage);
  store.save(workbook("small"));
  store.save(workbook("x".repeat(200)));
  expect([store.problem, new Store(storage).workbook]).toEqual(["full", workbook("small")]);
  store.save(workbook("small"));
  expect(store.problem).toBeUndefined();
});

test("a browser without storage is told apart", () => {
  const store = new Store(() => {
    throw new DOMException("denied", "SecurityError");
  });
  store.save(workbook("x"));
  expect(store.problem).toBe("unavailable");
});

test("after a reset, the leaving page saves nothing", () => {
  const store = new Store(memory());
  store.save(workbook("x"));
  store.clear();
  store.save(workbook("y"));
  expect(store.stored()).toBeNull();
});
