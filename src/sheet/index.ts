export {
  SHEET_COLUMNS,
  SHEET_ROWS,
  columnLetters,
  formatAddress,
  parseAddress,
  type Address,
} from "./address";
export {
  AXES,
  across,
  around,
  bounding,
  cellAt,
  cellsOf,
  contains,
  endOf,
  firstCell,
  intersect,
  isSameArea,
  isSameCell,
  lengthOf,
  onSheet,
  sizeOf,
  spanning,
  type Axis,
} from "./area";
export { assuming } from "./assumed";
export {
  FILL,
  HEADING,
  HEADING_FILL,
  blockAt,
  checkShape,
  clearing,
  filledUnder,
  isFree,
  padded,
} from "./blocks";
export { LocalWorkbook } from "./local";
export { bookmarkFormula, bookmarkIn, bookmarkKey, bookmarkName, freeSheetName, newSheet } from "./names";
export { A4, FOOTER, FOOTER_MARGIN, PAGE_MARGIN } from "./page";
export { regionOf } from "./region";
export { Snapshot, Unseen, contentOf, isSheetError, type Book, type Window } from "./snapshot";
export {
  WorkbookError,
  type Area,
  type BarChart,
  type Block,
  type Bookmark,
  type Content,
  type Entry,
  type Obstacle,
  type PageSetup,
  type Picture,
  type Query,
  type Reference,
  type Sheet,
  type SheetError,
  type Sight,
  type Style,
  type Workbook,
  type WorkbookEvent,
  type Write,
} from "./workbook";
