import { WorkbookError } from "../../src/sheet/workbook";
import { watch } from "../../src/taskpane/sheet/watch";
import { MemoryWorkbook } from "../support/memory-workbook";

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

const after = (ms: number, value) => new Promise((resolve) => setTimeout(resolve, ms, value));

test("a hundred quick edits end on the last state, without a read for each", async () => {
  const workbook = new MemoryWorkbook([[0]]);
  const seen = [];
  watch(
    workbook,
    () => after(50, workbook.get("A1")[0][0]),
    (outcome) => seen.push(outcome),
  );
  for (let edit = 1; edit <= 100; edit++) {
    workbook.set("A1", [[edit]]);
    await jest.advanceTimersByTimeAsync(3);
  }
  await jest.runAllTimersAsync();
  expect(seen.at(-1)).toEqual({ value: 100 });
  expect(seen.length).toBeLessThan(10);
});

test("typing in a cell is waited out, though no event follows", async () => {
  const editing = new WorkbookError("editing", "");
  const read = jest.fn().mockRejectedValueOnce(editing).mockResolvedValue("done");
  const seen = [];
  watch(new MemoryWorkbook(), read, (outcome) => seen.push(outcome));
  await jest.runAllTimersAsync();
  expect(seen).toEqual([{ problem: editing }, { value: "done" }]);
});

test("a read that the host holds back is announced, and then delivered", async () => {
  const seen = [];
  watch(
    new MemoryWorkbook(),
    () => after(60_000, "late"),
    (outcome) => seen.push(outcome),
  );
  await jest.runAllTimersAsync();
  expect(seen).toMatchObject([{ problem: { obstacle: "editing" } }, { value: "late" }]);
});

test("nothing is reported after the stop", async () => {
  const workbook = new MemoryWorkbook();
  const report = jest.fn();
  watch(workbook, () => after(50, 1), report)();
  workbook.set("A1", [[1]]);
  await jest.runAllTimersAsync();
  expect(report).not.toHaveBeenCalled();
});
