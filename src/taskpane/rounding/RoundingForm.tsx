import { useState, type ReactElement } from "react";
import type { OptionName } from "../../functions";
import { parseAddress } from "../../sheet";
import { choiceLabel, textOf } from "../../text";
import { usePane } from "../context";
import { parameterOf, ruleOf, withParameter, withRule, type Call, type Rule } from "../call/call";
import { quote } from "../call/literals";
import { Rules } from "../setup/Rules";
import { Choice } from "../ui/Choice";
import { ExpressionField } from "../ui/ExpressionField";
import { Disclosure } from "../ui/Section";
import { useStyles } from "../ui/styles";
import type { Task } from "./draft";
import { Precision } from "./Precision";

/** The options that have a field here. The others get the pane's usual controls. */
const OWN: readonly OptionName[] = ["total", "step", "min", "max", "groups"];
const LINES = ["rows", "columns"];
/** They show that a limit is typed with its percent sign. */
const PERCENTAGES: Partial<Record<OptionName, string>> = { min: "0%", max: "100%" };
const isOwn = ({ option }: Rule): boolean => option !== undefined && OWN.includes(option);

interface RoundingFormProps {
  task: Task;
  call: Call;
  sheet: string;
  isNew?: boolean;
  onChange: (call: Call) => void;
}

export function RoundingForm({ task, call, sheet, isNew, onChange }: RoundingFormProps): ReactElement {
  const { language } = usePane();
  const styles = useStyles();
  const { rounding: text, help } = textOf(language);
  const values = parameterOf(call, "values") ?? "";
  const groups = ruleOf(call, "groups") ?? "";
  const { rows = 1, columns = 1 } = parseAddress(values) ?? {};
  const isByLines = LINES.map(quote).includes(groups);
  const offersLines = isByLines || (rows > 1 && columns > 1 && groups === "");
  const others = call.rules.filter((rule) => !isOwn(rule));
  const [hasMore] = useState(
    others.length > 0 || Boolean(ruleOf(call, "min") ?? ruleOf(call, "max")) || (groups !== "" && !isByLines),
  );

  const field = (option: OptionName, label: string, hint?: string): ReactElement => (
    <ExpressionField
      label={label}
      hint={hint}
      placeholder={task === "percent" ? PERCENTAGES[option] : undefined}
      value={option === "groups" && isByLines ? "" : (ruleOf(call, option) ?? "")}
      expects={option === "groups" ? "any" : "count"}
      sheet={sheet}
      autoFocus={isNew && task === "split" && option === "total"}
      onChange={(value) => onChange(withRule(call, option, value))}
    />
  );
  const more = (
    <div className={styles.form}>
      {field("min", text.min)}
      {field("max", text.max, text.boundsHint)}
      {field("groups", help.options.groups.label, text.groupsHint)}
      {task !== "split" && field("total", help.options.total.label)}
      <Rules
        call={{ ...call, rules: others }}
        sheet={sheet}
        taken={OWN}
        onChange={({ rules }) => onChange({ ...call, rules: [...call.rules.filter(isOwn), ...rules] })}
      />
    </div>
  );
  return (
    <div className={styles.form}>
      {task === "split" && field("total", text.amount, text.amountHint)}
      <ExpressionField
        label={text.tasks[task].values}
        placeholder="B2:B10"
        value={values}
        expects="any"
        sheet={sheet}
        onChange={(value) => onChange(withParameter(call, "values", value))}
      />
      <Precision call={call} sheet={sheet} onChange={onChange} />
      {offersLines && (
        <Choice
          label={text.addsUp}
          value={groups}
          choices={[
            ["", text.wholeTable],
            ...LINES.map((line) => [quote(line), choiceLabel(help, line, "groups")] as const),
          ]}
          onChange={(value) => onChange(withRule(call, "groups", value || undefined))}
        />
      )}
      {hasMore ? more : <Disclosure title={text.more}>{more}</Disclosure>}
    </div>
  );
}
