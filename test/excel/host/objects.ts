import { ApiError } from "./batch";
import type { SimulatedExcel } from "./excel";
import { Range } from "./range";
import type { Sheet } from "./sheet";

/** What ERROR.TYPE gives. */
const ERROR_TYPES = {
  "#DIV/0!": 2,
  "#VALUE!": 3,
  "#REF!": 4,
  "#NAME?": 5,
  "#N/A": 7,
  "#BUSY!": 8,
  "#SPILL!": 9,
};

export const EVENTS = {
  DataChanged: 10,
  Activated: 11,
  Added: 13,
  SelectionChanged: 14,
  Deleted: 15,
  Calculated: 16,
};

const same = (a: string, b: string) => a.toLowerCase() === b.toLowerCase();

/** `Excel.NamedItemCollection`, of a sheet or, without one, of the workbook. */
function namesObject(excel: SimulatedExcel, scope?: string) {
  const find = (name: string) => excel.names.find((item) => item.scope === scope && same(item.name, name));
  const itemObject = (item) => ({
    get Visible() {
      return item.visible;
    },
    set Visible(visible) {
      item.visible = visible;
    },
    GetRangeOrNullObject: () =>
      item.area && excel.findSheet(item.area.sheet) ? new Range(excel, item.area) : null,
    Delete: () => void excel.names.splice(excel.names.indexOf(item), 1),
  });
  return {
    GetItemOrNullObject: (name: string) => (find(name) ? itemObject(find(name)) : null),
    Add(name: string, { area }: Range) {
      if (find(name)) throw new ApiError("ItemAlreadyExists");
      excel.names.push({ name, scope, area, visible: true });
      return itemObject(find(name));
    },
  };
}

/** `Excel.Table`. */
function tableObject(excel: SimulatedExcel, { body, columns }) {
  const column = (i: number) => ({
    GetDataBodyRange: () => new Range(excel, { ...body, column: body.column + i, columns: 1 }),
  });
  return {
    GetDataBodyRange: () => new Range(excel, body),
    Columns: {
      GetItemOrNullObject: (name) => (columns.includes(name) ? column(columns.indexOf(name)) : null),
    },
  };
}

/** `Excel.Worksheet`. */
export function worksheetObject(excel: SimulatedExcel, sheet: Sheet) {
  const range = (row, column, rows = 1, columns = 1) =>
    new Range(excel, { sheet: sheet.id, row, column, rows, columns });
  return {
    Id: sheet.id,
    Name: sheet.name,
    Names: namesObject(excel, sheet.id),
    Tables: {
      get items() {
        const own = excel.tables.filter(({ body }) => body.sheet === sheet.id);
        return own.map((table) => ({ Id: table.name, Name: table.name, ...tableObject(excel, table) }));
      },
    },
    Protection: { Protected: sheet.isProtected },
    Shapes: {
      AddImage(png: string) {
        excel.requireUnprotected(sheet);
        sheet.shapes.push({
          png,
          Left: 0,
          Top: 0,
          Width: 1,
          Height: 1,
          LockAspectRatio: true,
          AltTextDescription: "",
        });
        return sheet.shapes.at(-1);
      },
    },
    Activate: () => excel.activate(sheet),
    GetCell: range,
    GetRangeByIndexes: range,
    GetUsedRangeOrNullObject: () => (sheet.usedArea() ? new Range(excel, sheet.usedArea()) : null),
  };
}

/** `Excel.Workbook`, the root of every path. */
export function workbookObject(excel: SimulatedExcel) {
  const registrations = Object.keys(EVENTS).map((event) => [
    `_Register${event}Event`,
    () => void excel.registered.add(event),
  ]);
  return {
    Names: namesObject(excel),
    Tables: {
      GetItem: (name: string) =>
        tableObject(
          excel,
          excel.tables.find((each) => same(each.name, name)),
        ),
      GetItemOrNullObject(name: string) {
        const table = excel.tables.find((each) => same(each.name, name));
        return table ? tableObject(excel, table) : null;
      },
    },
    Worksheets: {
      ...Object.fromEntries(registrations),
      get items() {
        return excel.sheets.map((sheet) => worksheetObject(excel, sheet));
      },
      GetItem: (key: string) => worksheetObject(excel, excel.sheet(key)),
      GetActiveWorksheet: () => worksheetObject(excel, excel.active),
      Add(name: string) {
        if (!/^(?!')[^\\/?*[\]:]{1,31}(?<!')$/.test(name)) throw new ApiError("InvalidArgument");
        if (excel.findSheet(name)) throw new ApiError("ItemAlreadyExists");
        return worksheetObject(excel, excel.addSheet(name));
      },
    },
    Functions: {
      Error_Type: ({ area }: Range) => ({
        Value: ERROR_TYPES[excel.sheet(area.sheet).value(area.row, area.column)["error"]],
      }),
    },
    GetSelectedRange() {
      if (excel.selected.length !== 1) throw new ApiError("InvalidSelection");
      return new Range(excel, excel.selected[0]);
    },
    GetActiveCell() {
      if (excel.selected.length === 0) throw new ApiError("ItemNotFound");
      return new Range(excel, excel.selected.at(-1)).GetCell(0, 0);
    },
  };
}
