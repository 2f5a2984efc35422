import type { Area } from "../../sheet/workbook";
import type { Pane } from "../context";
import { areaOf, cellAt } from "../formula/resolve";
import { HEADING, blockAt, writeBlocks } from "../sheet/write";
import { sampleOf, type SampleName } from ".";

/** Puts a sample on a new sheet, and opens its formula. */
export async function insertSample(
  name: SampleName,
  { workbook, language, counts, open }: Pane,
): Promise<void> {
  const sample = sampleOf(name, language, workbook.prefix);
  const { id: sheet } = await workbook.addSheet(sample.name);
  const place = (address: string): Promise<Area> => areaOf(address, { workbook, sheet, sheets: [] });
  const block = blockAt({ sheet, row: 0, column: 0 }, sample.entries);
  await writeBlocks(workbook, [block]);
  await workbook.format(block.area, { columnWidth: block.area.columns > 5 ? 56 : 96 });
  await workbook.format(cellAt(block.area), { columnWidth: 110 });
  for (const heading of sample.headings) {
    const area = await place(heading);
    await workbook.format(area, { ...HEADING, align: "right" });
    await workbook.format(cellAt(area), { align: "left" });
  }

  const cell = await place(sample.formula);
  if (sample.reported && sample.outstanding) {
    await counts.update(cell, {
      reported: await place(sample.reported),
      outstanding: await place(sample.outstanding),
    });
  }
  await workbook.select(cell);
  await open(cell, true);
}
