import type { ReactElement } from "react";
import { usePane } from "../context";
import { useStyles } from "./styles";

/** Seats gained or lost; nothing for none. */
export function Change({ by }: { by: number }): ReactElement | null {
  const { numbers } = usePane();
  const styles = useStyles();
  return by === 0 ? null : <span className={by > 0 ? styles.gain : styles.loss}>{numbers.change(by)}</span>;
}
