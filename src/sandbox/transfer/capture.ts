import { ColorKit, type IStyleData, type Nullable, WrapStrategy } from "@univerjs/presets";
import { isPortable, type SavedCell, type SavedSheet, type SavedStyle } from "../../files";
import { intersect, sizeOf, type Style } from "../../sheet";
import { areaOf } from "../grid/cells";
import { pageOf } from "../grid/page";
import type { Worksheet } from "../grid/start";
import { PIXELS_PER_POINT } from "../grid/styles";
import type { Session } from "../session";

/** By Univer's numbers. */
const ALIGNMENTS = [undefined, "left", "center", "right"] as const;

const hex = (colour: Nullable<string>): string | undefined =>
  colour ? new ColorKit(colour).toHexString() : undefined;

function styleOf(style: Nullable<IStyleData>): SavedStyle {
  if (!style) return {};
  return {
    bold: Boolean(style.bl),
    italic: Boolean(style.it),
    fontSize: style.fs,
    colour: hex(style.cl ? style.cl.rgb : undefined),
    fill: hex(style.bg ? style.bg.rgb : undefined),
    align: ALIGNMENTS[(style.ht || 0) as 0],
    wrap: style.tb === WrapStrategy.WRAP,
    lineBelow: Boolean(style.bd && style.bd.b),
    numberFormat: style.n ? style.n.pattern : undefined,
  };
}

interface Highlight {
  readonly subType?: string;
  readonly operator?: string;
  readonly value?: unknown;
  readonly style?: IStyleData;
}

/** The conditional formats of the two kinds that the pane makes. */
function rulesOf(sheet: Worksheet): SavedSheet["rules"] {
  return sheet.getConditionalFormattingRules().flatMap(({ ranges, rule }) => {
    const { subType, operator, value, style } = rule as Highlight;
    const when: Style["when"] =
      subType === "formula" ? `${value}` : operator === "beginsWith" ? { startsWith: `${value}` } : undefined;
    if (when === undefined || (typeof when === "string" && !isPortable(when))) return [];
    return ranges.map((range) => ({ area: areaOf("", range), style: { ...styleOf(style), when } }));
  });
}

/** A sheet with its look. Formulas that another spreadsheet could not calculate are `frozen` to their results. */
export async function capture(
  { workbook, grid }: Session,
  sheet: Worksheet,
): Promise<SavedSheet & { frozen: number }> {
  const id = sheet.getSheetId();
  const model = sheet.getSheet();
  const merges = model.getMergeData().map((range) => areaOf(id, range));
  const filled = [(await workbook.usedArea(id)) ?? [], merges].flat();
  const rows = filled.reduce((most, area) => Math.max(most, area.row + area.rows), 1);
  const columns = filled.reduce((most, area) => Math.max(most, area.column + area.columns), 1);
  const { values, formulas } = await workbook.read({ sheet: id, row: 0, column: 0, rows, columns });
  const spills = grid
    .spills(id)
    .map((range) => areaOf(id, range))
    .filter((area) => sizeOf(area) > 1);

  let frozen = 0;
  const cells = values.map((line, row) =>
    line.map((value, column): SavedCell => {
      const style = styleOf(model.getComposedCellStyle(row, column));
      const formula = formulas[row][column];
      if (!formula) return { value, style };
      const cell = { sheet: id, row, column, rows: 1, columns: 1 };
      if (isPortable(formula) && !spills.some((spill) => intersect(spill, cell)))
        return { value, formula, style };
      frozen++;
      return { value, style };
    }),
  );
  const heightOf = (row: number): number | undefined => {
    const pixels = model.getRowManager().getRow(row)?.h;
    return pixels ? pixels / PIXELS_PER_POINT : undefined;
  };
  return {
    name: sheet.getSheetName(),
    cells,
    widths: values[0].map((_, column) => model.getColumnWidth(column) / PIXELS_PER_POINT),
    heights: values.map((_, row) => heightOf(row)),
    merges,
    rules: rulesOf(sheet),
    page: pageOf(sheet),
    frozen,
  };
}
