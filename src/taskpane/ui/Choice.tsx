import { Field, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { useStyles } from "./styles";

interface ChoiceProps<T extends string> {
  label: string;
  hint?: string;
  value: T;
  choices: readonly (readonly [value: T, label: string])[];
  onChange: (value: T) => void;
  autoFocus?: boolean;
}

export function Choice<T extends string>({
  label,
  hint,
  value,
  choices,
  onChange,
  autoFocus,
}: ChoiceProps<T>): ReactElement {
  const styles = useStyles();
  return (
    <Field label={label} hint={hint}>
      <Select
        className={styles.control}
        value={value}
        autoFocus={autoFocus}
        onChange={(_, data) => onChange(data.value as T)}
      >
        {choices.map(([choice, name]) => (
          <option key={choice} value={choice}>
            {name}
          </option>
        ))}
      </Select>
    </Field>
  );
}
