import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { useStyles } from "../ui/styles";

const useOwnStyles = makeStyles({
  track: {
    height: "4px",
    marginTop: "2px",
    borderRadius: "2px",
    overflow: "hidden",
    backgroundColor: tokens.colorNeutralBackground6,
  },
  bar: { height: "100%", backgroundColor: tokens.colorCompoundBrandBackground },
});

export function Reported({ share, sentence }: { share: number; sentence: string }): ReactElement {
  const styles = useStyles();
  const own = useOwnStyles();
  return (
    <div className={styles.tight}>
      <p className={styles.hint}>{sentence}</p>
      <div className={own.track} aria-hidden>
        <div className={own.bar} style={{ width: `${100 * share}%` }} />
      </div>
    </div>
  );
}
