import { formatAddress } from "../../src/sheet/address";
import { openSandbox, type Sandbox } from "../support/sandbox";
import { describeWorkbookContract } from "../support/workbook-contract";

jest.setTimeout(120_000);

let sandbox: Sandbox;
beforeAll(async () => {
  sandbox = await openSandbox();
  await sandbox.page.evaluate(
    "window.heard = []; void sandbox.workbook.subscribe((event) => heard.push(event))",
  );
});
afterAll(() => sandbox?.close());

describeWorkbookContract(() => ({
  workbook: sandbox.workbook,
  takeEvents: () => sandbox.page.evaluate("heard.splice(0)"),
  insertRows: (...given) =>
    sandbox.univer((book, [id, at, count]) => book.getSheetBySheetId(id).insertRows(at, count), given),
  rename: (...given) => sandbox.univer((book, [id, name]) => book.getSheetBySheetId(id).setName(name), given),
  remove: (sheet) => sandbox.univer((book, id) => book.deleteSheet(id), sheet),
  protect: (sheet) =>
    sandbox.univer(async (book, id) => {
      const permission = book.getSheetBySheetId(id).getWorksheetPermission();
      await permission.protect();
      await permission.setReadOnly();
    }, sheet),
  async defineName(name, area, scope) {
    const sheetName = (await sandbox.workbook.sheets()).find(({ id }) => id === area.sheet).name;
    await sandbox.univer(
      (book, [name, address, scope]) => {
        const builder = book.newDefinedNameBuilder().setName(name).setRef(address);
        if (scope) builder.setScopeToWorksheet(book.getSheetBySheetId(scope));
        book.insertDefinedNameBuilder(builder.build());
      },
      [name, formatAddress(area, { sheetName, absolute: true }), scope],
    );
  },
  startEditing: () => sandbox.type("A1", "12", { finish: null }),
  cancelEditing: () => sandbox.page.keyboard.press("Escape"),
}));
