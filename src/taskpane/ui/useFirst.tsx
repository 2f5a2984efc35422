import { Link } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { usePane } from "../context";
import { useStyles } from "./styles";

const STEP = 200;

/** The first few of many, and the link that shows more of them. */
export function useFirst<T>(items: readonly T[], few: number): [shown: T[], more: ReactElement | null] {
  const { text, numbers } = usePane();
  const styles = useStyles();
  const [extra, setExtra] = useState(0);
  // A link in place of one or two rows would save nothing.
  const isShort = items.length <= few + 2;
  const shown = items.slice(0, isShort ? undefined : few + extra);
  const next = Math.min(items.length - shown.length, STEP);
  const more = isShort ? null : (
    <Link as="button" className={styles.start} onClick={() => setExtra(next > 0 ? extra + STEP : 0)}>
      {next > 0 ? text.showMore(numbers.count(next)) : text.showFewer}
    </Link>
  );
  return [shown, more];
}
