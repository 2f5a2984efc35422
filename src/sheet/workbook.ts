import type { Cell } from "../functions/cell";

/** A rectangle of cells, counted from 0. `sheet` is an id, which outlives a renaming. */
export interface Area {
  readonly sheet: string;
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
}

export interface Sheet {
  readonly id: string;
  readonly name: string;
}

/** An error value in a cell, by its English code: `#N/A`, `#SPILL!`, `#BUSY!`, `#REF!`… */
export interface SheetError {
  readonly error: string;
}

export interface Content {
  /** A blank cell is `""`. */
  readonly values: (Cell | SheetError)[][];
  /** In English syntax with the leading `=`; null where the cell holds none. */
  readonly formulas: (string | null)[][];
}

/** A string is always written as text, whatever it looks like. `""` clears a cell; null leaves it. */
export type Entry = Cell | { readonly formula: string };

export interface Style {
  readonly bold?: boolean;
  readonly numberFormat?: string;
  readonly fill?: string;
  readonly align?: "left" | "center" | "right";
  readonly lineBelow?: boolean;
  /** In points. */
  readonly columnWidth?: number;
  /**
   * Applies bold and fill only to the cells for which this formula is true. It is written for the top left
   * cell, so that a spilled table keeps its look when its rows move.
   */
  readonly when?: string;
}

export interface Picture {
  /** In base64. */
  readonly png: string;
  /** In points. */
  readonly width: number;
  readonly height: number;
  readonly description: string;
}

/** `content` covers typing, recalculation, and sheets or rows that come, go or are renamed. */
export type WorkbookEvent = "selection" | "content" | "theme";

export type Obstacle = "editing" | "protected" | "missing" | "other";

/** The only error that a Workbook rejects with. */
export class WorkbookError extends Error {
  constructor(
    readonly obstacle: Obstacle,
    message: string,
  ) {
    super(message);
  }
}

/** All that the pane knows of its host, be that Excel or the sandbox. */
export interface Workbook {
  /** The host's display language, such as `de-CH`. */
  readonly locale: string;
  /** What stands before our function names in a formula: `""`, or a namespace with its dot. */
  readonly prefix: string;
  theme(): "light" | "dark";

  sheets(): Promise<Sheet[]>;
  /** Adds and shows a sheet; a name that is taken gets a number. */
  addSheet(name: string): Promise<Sheet>;
  /** As selected, so possibly whole columns: cut it to `usedArea` before reading. */
  selection(): Promise<Area>;
  select(area: Area): Promise<void>;
  usedArea(sheet: string): Promise<Area | undefined>;
  /** The cells behind a defined name or a table reference, as seen from `sheet`. */
  namedArea(name: string, sheet: string): Promise<Area | undefined>;
  /** The bodies of Excel tables. One grows over what is written beside it, and nothing can spill inside it. */
  tableAreas(sheet: string): Promise<Area[]>;
  /** The whole spill that a cell belongs to, its formula at the top left. */
  spillArea(cell: Area): Promise<Area | undefined>;

  read(area: Area): Promise<Content>;
  write(area: Area, entries: Entry[][]): Promise<void>;
  format(area: Area, style: Style): Promise<void>;
  /** Places a picture with its corner at the cell. */
  addPicture(cell: Area, picture: Picture): Promise<void>;

  /** Keeps an area with the workbook, so that it follows inserted rows and renamed sheets. Keys are letters. */
  bookmark(key: string, area: Area | undefined): Promise<void>;
  /** Undefined where there is none, or its cells are deleted. */
  bookmarked(key: string): Promise<Area | undefined>;
  /** Whatever `saveSettings` stored with this workbook, unchecked. */
  loadSettings(): Promise<unknown>;
  saveSettings(settings: unknown): Promise<void>;

  /** Returns the function that ends the subscription. */
  subscribe(listener: (event: WorkbookEvent) => void): () => void;
}
