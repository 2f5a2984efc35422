import { makeStyles, tokens } from "@fluentui/react-components";
import { useState, type ReactElement, type ReactNode } from "react";
import { FOCUS_RING, useStyles } from "./styles";

export function Section({ title, children }: { title: string; children: ReactNode }): ReactElement {
  const styles = useStyles();
  return (
    <section className={styles.stack}>
      <h2 className={styles.heading}>{title}</h2>
      {children}
    </section>
  );
}

const useOwnStyles = makeStyles({
  summary: {
    width: "fit-content",
    padding: "2px 0",
    cursor: "pointer",
    color: tokens.colorBrandForegroundLink,
    borderRadius: tokens.borderRadiusSmall,
    ...FOCUS_RING,
  },
  body: { paddingTop: "8px" },
});

interface DisclosureProps {
  title: string;
  /** A function is called only while it is open, so that a changed vote does not pay for what it draws. */
  children: ReactNode | (() => ReactNode);
}

/** What few need, folded away until asked for. */
export function Disclosure({ title, children }: DisclosureProps): ReactElement {
  const own = useOwnStyles();
  const [isOpen, setOpen] = useState(false);
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary className={own.summary}>{title}</summary>
      <div className={own.body}>{typeof children === "function" ? isOpen && children() : children}</div>
    </details>
  );
}
