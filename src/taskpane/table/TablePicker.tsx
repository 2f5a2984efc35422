import { Button } from "@fluentui/react-components";
import { useCallback, useEffect, useState, type ReactElement } from "react";
import { formatAddress, intersect } from "../../sheet/address";
import type { Workbook } from "../../sheet/workbook";
import type { Input, Source } from "../../tables/source";
import type { Language } from "../../text/languages";

export interface TablePickerProps {
  workbook: Workbook;
  language: Language;
  onSource: (source: Source | undefined) => void;
}

/** The first column of numbers is the votes, and the column before it the names. */
async function sourceAtSelection(workbook: Workbook): Promise<Source | undefined> {
  const selection = await workbook.selection();
  const used = await workbook.usedArea(selection.sheet);
  const area = used && (selection.rows * selection.columns > 1 ? intersect(selection, used) : used);
  if (!area) return undefined;
  const { values } = await workbook.read(area);
  const first = values.findIndex((row) => row.some((cell) => typeof cell === "number"));
  if (first < 0) return undefined;
  const column = values[first].findIndex((cell) => typeof cell === "number");
  const rows = values.slice(first);
  const input = (index: number): Input => ({
    area: { ...area, row: area.row + first, column: area.column + index, rows: rows.length, columns: 1 },
    values: rows.map((row) => [typeof row[index] === "object" ? "" : row[index]]),
  });
  const votes = input(column);
  return {
    votes,
    options: column > 0 ? { names: input(column - 1) } : {},
    scaffold: [],
    target: { ...votes.area, column: area.column + area.columns },
  };
}

export function TablePicker({ workbook, onSource }: TablePickerProps): ReactElement {
  const [source, setSource] = useState<Source>();
  const take = useCallback((): void => {
    sourceAtSelection(workbook).then(setSource, () => setSource(undefined));
  }, [workbook]);
  useEffect(take, [take]);
  useEffect(() => onSource(source), [source, onSource]);
  return <Button onClick={take}>Use selection {source && formatAddress(source.votes.area)}</Button>;
}
