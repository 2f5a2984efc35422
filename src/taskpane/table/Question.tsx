import type { ReactElement } from "react";
import type { Doubt } from "../../tables/reading";
import { itemOf, type Item } from "../../tables/summary";
import { Choice } from "../ui/Choice";
import { assigning, placeOf, shortened, type PartProps } from "./props";

function choicesOf<T extends string>(values: readonly T[], labels: Record<T, string>): [T, string][] {
  return [...new Set(values)].map((value) => [value, labels[value]]);
}

/** A doubt as a choice, with the likelier answer chosen. It stays once answered, so that the answer can be changed. */
export function Question({ doubt, taken, text, say }: PartProps & { doubt: Doubt }): ReactElement {
  const { reading } = taken;
  const { questions } = text;
  const named = (item: Item): string =>
    item.title ? text.quote(shortened(item.title)) : placeOf(item, text);
  switch (doubt.about) {
    case "direction": {
      const choices = choicesOf(["down", "across"], text.directions);
      return (
        <Choice
          label={questions.direction}
          value={reading.direction}
          choices={choices}
          onChange={(direction) => say({ direction })}
        />
      );
    }
    case "parts": {
      const label = questions.parts(
        doubt.examples.length > 0 ? `${doubt.examples.map(shortened).join(", ")}…` : "",
      );
      const value = reading.parts ?? "districts";
      return (
        <Choice
          label={label}
          value={value}
          choices={choicesOf(doubt.choices, text.parts)}
          onChange={(parts) => say({ parts })}
        />
      );
    }
    case "merge": {
      const choices = choicesOf(["yes", "no"], text.merge);
      return (
        <Choice
          label={questions.merge}
          value={reading.merge ? "yes" : "no"}
          choices={choices}
          onChange={(merge) => say({ merge: merge === "yes" })}
        />
      );
    }
    case "votes":
    case "names": {
      const items = doubt.fields.map((field) => itemOf(taken, "fields", [field]));
      const choices = items.map((item): [string, string] => [
        String(item.indexes[0]),
        `${item.place} · ${item.title || placeOf(item, text)}`,
      ]);
      const choose = (field: number): void => {
        if (doubt.about === "votes") return say({ votes: field });
        const roles = doubt.fields.map((other) => [other, other === field ? "names" : "ignore"]);
        return say({ fields: { ...taken.answers.fields, ...Object.fromEntries(roles) } });
      };
      return (
        <Choice
          label={questions[doubt.about]}
          value={String(reading.fields.indexOf(doubt.about))}
          choices={choices}
          onChange={(field) => choose(Number(field))}
        />
      );
    }
    default: {
      const item =
        doubt.about === "lines"
          ? itemOf(taken, "lines", doubt.lines)
          : itemOf(taken, "fields", [doubt.field]);
      const value = reading[item.axis][item.indexes[0]];
      const labels: Record<string, string> = {
        ...(doubt.about === "lines" ? text.lineRoles : text.fieldRoles),
        ...text.answers[doubt.why],
      };
      const choices = choicesOf<string>([...doubt.choices, value], labels);
      return (
        <Choice
          label={questions[doubt.why](named(item))}
          value={value}
          choices={choices}
          onChange={(role) => say(assigning(taken, item, role))}
        />
      );
    }
  }
}
