import { Button, Input, makeStyles } from "@fluentui/react-components";
import { useEffect, useRef, useState, type ReactElement } from "react";
import { formatAddress } from "../../sheet/address";
import type { Workbook } from "../../sheet/workbook";
import { extentOf } from "../../tables/grid";
import { LARGEST, TooLarge } from "../../tables/find/load";
import type { Doubt } from "../../tables/reading";
import type { Source } from "../../tables/source";
import type { Language } from "../../text/languages";
import { tablesText, type TablesText } from "../../text/tables";
import { usePane } from "../context";
import { Unreadable } from "../formula/resolve";
import { Notice, Problem } from "../ui/Notice";
import { Section } from "../ui/Section";
import { useStyles } from "../ui/styles";
import { Corrections } from "./Corrections";
import { DistrictSeats } from "./DistrictSeats";
import { Question } from "./Question";
import { Summary } from "./Summary";
import { useTable, type Table } from "./useTable";
import { Warnings } from "./Warnings";

export interface TablePickerProps {
  workbook: Workbook;
  language: Language;
  onSource: (source: Source | undefined) => void;
}

/** Any further doubts are settled under the corrections, where every row and column has its role. */
const MOST_QUESTIONS = 8;

const useOwnStyles = makeStyles({
  range: { display: "grid", gridTemplateColumns: "minmax(0, 1fr) auto", gap: "6px" },
});

function keyOf(doubt: Doubt): string {
  return doubt.about === "lines"
    ? `line ${doubt.lines[0]} ${doubt.why}`
    : doubt.about === "field"
      ? `field ${doubt.field} ${doubt.why}`
      : doubt.about;
}

function RangeField({ table, text }: { table: Table; text: TablesText }): ReactElement {
  const [styles, own] = [useStyles(), useOwnStyles()];
  const [draft, setDraft] = useState<{ address: string; sent: boolean }>();
  const found = table.taken && formatAddress(extentOf(table.taken.table));
  const send = (): void => {
    if (!draft || draft.sent) return;
    setDraft({ ...draft, sent: true });
    table.pick(draft.address.trim() || undefined);
  };
  const takeSelection = (): void => {
    setDraft(undefined);
    table.pick();
  };
  return (
    <div className={own.range}>
      <Input
        className={styles.control}
        aria-label={text.range}
        placeholder="A1:C20"
        autoComplete="off"
        spellCheck={false}
        value={draft && !(draft.sent && found) ? draft.address : (found ?? "")}
        onChange={(_, data) => setDraft({ address: data.value, sent: false })}
        onKeyDown={({ key }) => key === "Enter" && send()}
        onBlur={send}
      />
      <Button onClick={takeSelection}>{text.useSelection}</Button>
    </div>
  );
}

function Obstacle({
  table: { problem, taken, ready },
  text,
}: {
  table: Table;
  text: TablesText;
}): ReactElement | null {
  const styles = useStyles();
  const { numbers } = usePane();
  if (problem instanceof TooLarge)
    return <Notice>{text.tooLarge(numbers.count(LARGEST.rows), numbers.count(LARGEST.cells))}</Notice>;
  if (problem instanceof Unreadable) return <Notice tone="warning">{text.notARange(problem.where)}</Notice>;
  if (problem) return <Problem problem={problem} />;
  if (taken) return taken.derived ? null : <Notice tone="warning">{text.incomplete}</Notice>;
  return ready ? (
    <p role="status" className={styles.hint}>
      {text.noTable}
    </p>
  ) : null;
}

/** Takes a table from the sheet, shows how it is read, and reports it as a source whenever that changes. */
export function TablePicker({ workbook, language, onSource }: TablePickerProps): ReactElement {
  const text = tablesText[language];
  const table = useTable(workbook, text.scaffold);
  const { taken, say } = table;
  const derived = taken?.derived;

  const source = derived?.source;
  const reported = useRef<string>();
  useEffect(() => {
    const now = JSON.stringify(source ?? null);
    if (now !== reported.current) onSource(source);
    reported.current = now;
  }, [source, onSource]);

  const part = taken && { taken, text, say };
  return (
    <Section title={text.title}>
      <RangeField table={table} text={text} />
      <Obstacle table={table} text={text} />
      {part && derived && <Summary taken={part.taken} derived={derived} text={text} />}
      {derived && <Warnings workbook={workbook} derived={derived} text={text} />}
      {part?.taken.reading.doubts.slice(0, MOST_QUESTIONS).map((doubt) => (
        <Question key={keyOf(doubt)} doubt={doubt} {...part} />
      ))}
      {part && derived?.seats && derived.contests.layout !== "one" && (
        <DistrictSeats derived={derived} seats={derived.seats} {...part} />
      )}
      {part && <Corrections {...part} />}
    </Section>
  );
}
