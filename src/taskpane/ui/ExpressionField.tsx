import { Button, Field, Input } from "@fluentui/react-components";
import { useEffect, useId, useRef, useState, type ReactElement } from "react";
import { SHEET_COLUMNS, SHEET_ROWS, intersect } from "../../sheet/address";
import type { Workbook } from "../../sheet/workbook";
import { usePane } from "../context";
import { referenceTo } from "../formula/references";
import { expressionOf, type Expects } from "../formula/typed";
import { CELLS_ICON, DONE_ICON } from "./icons";
import { useStyles } from "./styles";

interface ExpressionFieldProps {
  label: string;
  hint?: string;
  placeholder?: string;
  /** An argument as a formula has it. */
  value: string;
  expects: Expects;
  /** The sheet that references are written from. */
  sheet: string;
  onChange: (value: string) => void;
  autoFocus?: boolean;
}

async function selectedReference(workbook: Workbook, from: string): Promise<string> {
  const [selection, sheets] = await Promise.all([workbook.selection(), workbook.sheets()]);
  const isEndless = selection.rows === SHEET_ROWS || selection.columns === SHEET_COLUMNS;
  const used = isEndless ? await workbook.usedArea(selection.sheet) : undefined;
  return referenceTo((used && intersect(selection, used)) ?? selection, from, sheets);
}

/** Takes a value or cells, typed or selected in the sheet. */
export function ExpressionField(props: ExpressionFieldProps): ReactElement {
  const { label, hint, placeholder, value, expects, sheet, onChange, autoFocus } = props;
  const { workbook, text, picking, setPicking } = usePane();
  const styles = useStyles();
  const id = useId();
  const isPicking = picking === id;

  // What was typed stays as typed, "3,5 %" say, for as long as it means the value.
  const [typed, setTyped] = useState<string>();
  const shown = typed !== undefined && expressionOf(typed, expects) === value ? typed : value;

  const latest = useRef(onChange);
  useEffect(() => {
    latest.current = onChange;
  });
  useEffect(() => {
    if (!isPicking) return undefined;
    let turn = 0;
    const unsubscribe = workbook.subscribe((event) => {
      if (event !== "selection") return;
      const own = ++turn;
      selectedReference(workbook, sheet).then(
        (reference) => own === turn && latest.current(reference),
        () => undefined,
      );
    });
    return () => {
      turn++;
      unsubscribe();
      setPicking((field) => (field === id ? undefined : field));
    };
  }, [workbook, sheet, isPicking, id, setPicking]);

  function togglePicking(): void {
    setPicking(isPicking ? undefined : id);
    // Cells that were selected beforehand cause no event.
    if (isPicking)
      selectedReference(workbook, sheet).then(
        (reference) => latest.current(reference),
        () => undefined,
      );
  }

  return (
    <Field label={label} hint={isPicking ? text.picking : hint}>
      <Input
        className={styles.control}
        value={shown}
        placeholder={placeholder}
        autoFocus={autoFocus}
        autoComplete="off"
        spellCheck={false}
        onChange={(_, data) => {
          setTyped(data.value);
          onChange(expressionOf(data.value, expects));
        }}
        contentAfter={
          <Button
            size="small"
            appearance={isPicking ? "primary" : "transparent"}
            icon={isPicking ? DONE_ICON : CELLS_ICON}
            aria-label={text.pick(label)}
            aria-pressed={isPicking}
            title={text.pick(label)}
            data-picker={id}
            onClick={togglePicking}
          />
        }
      />
    </Field>
  );
}
