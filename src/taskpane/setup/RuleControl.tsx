import { useState, type ReactElement } from "react";
import { OPTIONS, type OptionKind, type OptionName } from "../../functions";
import { choiceLabel, textOf } from "../../text";
import { usePane } from "../context";
import { quote } from "../call/literals";
import type { Expects } from "../call/typed";
import { Choice } from "../ui/Choice";
import { ExpressionField } from "../ui/ExpressionField";
import { useStyles } from "../ui/styles";

/** How each kind of option is typed, with an example. Kinds that have choices offer those first. */
const FIELDS: Record<OptionKind, [Expects, string]> = {
  labels: ["any", "D2:D10"],
  share: ["number", "5%"],
  votes: ["count", "3000"],
  lots: ["any", "D2:D10"],
  mark: ["any", "D2:D10"],
  bound: ["count", "1"],
  count: ["count", "1"],
  table: ["count", "F2:G10"],
  bonus: ["count", "50"],
  number: ["number", "1.4"],
  sequence: ["sequence", "1; 3; 5"],
  choice: ["any", "D2"],
  ties: ["any", "D2:D10"],
  switch: ["any", "D2"],
};

const FROM_CELLS = "cells";

export function firstValueOf(option: OptionName): string {
  const { kind, choices } = OPTIONS[option];
  return kind === "switch" ? "TRUE" : choices && kind !== "table" ? quote(choices[0]) : "";
}

interface RuleControlProps {
  option: OptionName;
  value: string;
  sheet: string;
  onChange: (value: string) => void;
  autoFocus: boolean;
}

/** The control that follows from an option's declaration. */
export function RuleControl({ option, value, sheet, onChange, autoFocus }: RuleControlProps): ReactElement {
  const { language, text } = usePane();
  const styles = useStyles();
  const help = textOf(language).help;
  const { label, sentence } = help.options[option];
  const { kind, choices: declared = [] } = OPTIONS[option];
  const [expects, example] = FIELDS[kind];
  const field = { value, sheet, onChange, expects, placeholder: text.forExample(example) };
  const [wantsCells, setWantsCells] = useState(false);

  const switches: [string, string][] = [
    ["TRUE", text.yes],
    ["FALSE", text.no],
  ];
  const choices = [
    ...(kind === "switch" ? switches : []),
    ...declared.map((choice): [string, string] => [quote(choice), choiceLabel(help, choice, option)]),
  ];
  if (choices.length === 0)
    return (
      <ExpressionField
        {...field}
        label={label}
        hint={kind === "labels" && value !== "" && !autoFocus ? undefined : sentence}
        autoFocus={autoFocus}
      />
    );

  const chosen = wantsCells
    ? undefined
    : choices.find(([choice]) => choice.toLowerCase() === value.toLowerCase());
  const takesNumber = kind === "bonus" || kind === "table";
  const cellsLabel =
    kind === "ties" ? text.setup.drawnLots : takesNumber ? text.setup.numberOrCells : text.setup.fromCells;
  return (
    <div className={styles.stack}>
      <Choice
        label={label}
        hint={sentence}
        value={chosen?.[0] ?? FROM_CELLS}
        choices={[...choices, [FROM_CELLS, cellsLabel]]}
        autoFocus={autoFocus}
        onChange={(choice) => {
          setWantsCells(choice === FROM_CELLS);
          onChange(choice === FROM_CELLS ? "" : choice);
        }}
      />
      {!chosen && <ExpressionField {...field} label={cellsLabel} />}
    </div>
  );
}
