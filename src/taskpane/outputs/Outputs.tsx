import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { usePane } from "../context";
import { givesSeats } from "../formula/call";
import { readLabelled } from "../formula/labels";
import { Unreadable, attempt } from "../formula/resolve";
import { scopeOf, type Placed } from "../sheet/formulas";
import { useAction } from "../sheet/useAction";
import { Outcome } from "../ui/Notice";
import { Section } from "../ui/Section";
import { useStyles } from "../ui/styles";
import { insertReport, type Report } from "./reports";
import { copyValues } from "./values";

export type Output = readonly [label: string, work: () => Promise<string | void>];

/** What a formula's result can be turned into. */
export function Outputs({ placed, more = [] }: { placed: Placed; more?: readonly Output[] }): ReactElement {
  const pane = usePane();
  const { outputs } = pane.text;
  const styles = useStyles();
  const action = useAction();

  async function report(kind: Report): Promise<string> {
    const read = await attempt(readLabelled(placed.call, scopeOf(pane.workbook, placed)));
    return insertReport(kind, placed, read instanceof Unreadable ? placed.call : read.call, pane);
  }
  const reports: Output[] = [
    [outputs.insertProtocol, () => report("protocol")],
    [outputs.insertComparison, () => report("comparison")],
  ];
  const offered: Output[] = [
    ...(givesSeats(placed.call) ? reports : []),
    [outputs.copyValues, () => copyValues(placed, pane)],
    ...more,
  ];
  return (
    <Section title={outputs.title}>
      <div className={styles.wrap}>
        {offered.map(([label, work]) => (
          <Button key={label} size="small" onClick={() => action.run(work)}>
            {label}
          </Button>
        ))}
      </div>
      <Outcome action={action} />
    </Section>
  );
}
