import type { ReactElement } from "react";
import { CellError } from "../../functions";
import { textOf } from "../../text";
import { usePane } from "../context";
import { listName } from "../ui/names";
import { seatsText } from "../ui/seat-range";
import { Section } from "../ui/Section";
import { useStyles } from "../ui/styles";
import { useFirst } from "../ui/useFirst";
import { shortName } from "./Comparison";
import type { Variant } from "./variants";

type Anomaly = readonly [method: string, sentence: string];

function AnomalyList({
  title,
  anomalies,
  note,
}: {
  title: string;
  anomalies: Anomaly[];
  note?: string;
}): ReactElement {
  const styles = useStyles();
  const [shown, more] = useFirst(anomalies, 4);
  return (
    <Section title={title}>
      {shown.map(([method, sentence], index) => (
        <p key={index} className={styles.text}>
          <b>{method}</b> · {sentence}
        </p>
      ))}
      {more}
      {note && <p className={styles.hint}>{note}</p>}
    </Section>
  );
}

/** `searched` is missing where no one house is chosen. */
export function Anomalies({
  variants,
  searched,
}: {
  variants: readonly Variant[];
  searched?: readonly [number, number];
}): ReactElement {
  const { language, numbers } = usePane();
  const words = textOf(language).whatIf;
  const either = new Intl.ListFormat(language, { type: "disjunction" });
  const losses = variants.flatMap(({ method, losses }) =>
    losses.map(({ name, sizes }): Anomaly => [
      shortName(method, language),
      words.loses(name, either.format(sizes.map(numbers.count))),
    ]),
  );
  const outside = variants.flatMap(({ method, result, outsideQuota }) =>
    result instanceof CellError
      ? []
      : outsideQuota.map((list): Anomaly => [
          shortName(method, language),
          words.outside(listName(list, result), seatsText(list, numbers), numbers.fraction(list.quota)),
        ]),
  );
  const [from, to] = searched?.map(numbers.count) ?? [];
  const lossNote = !searched
    ? words.chooseDistrict
    : losses.length > 0
      ? words.searched(from, to)
      : words.noLoss(from, to);
  return (
    <>
      <AnomalyList title={words.lossTitle} anomalies={losses} note={lossNote} />
      <AnomalyList
        title={words.quotaTitle}
        anomalies={outside}
        note={outside.length > 0 ? undefined : words.noneOutside}
      />
    </>
  );
}
