import { Button, makeStyles, Subtitle1, tokens } from "@fluentui/react-components";
import { type ReactElement, useEffect, useRef } from "react";

interface Props {
  readonly title: string;
  readonly children: string;
  readonly answers: { label: string; choose: () => void }[];
  readonly cancel: string;
  readonly onClose: () => void;
}

const useStyles = makeStyles({
  dialog: {
    maxWidth: "560px",
    padding: "24px",
    border: `1px solid ${tokens.colorTransparentStroke}`,
    borderRadius: tokens.borderRadiusXLarge,
    color: tokens.colorNeutralForeground1,
    backgroundColor: tokens.colorNeutralBackground1,
    boxShadow: tokens.shadow64,
    "::backdrop": { backgroundColor: "rgba(0, 0, 0, 0.4)" },
  },
  actions: { display: "flex", flexWrap: "wrap", justifyContent: "end", gap: "8px" },
});

/**
 * A modal question. Cancel comes first, so that it has the focus and a stray Enter does no harm. The browser's own
 * dialog returns the focus to the grid too; Fluent's leaves the page hidden from screen readers when it cannot.
 */
export function Question({ title, children, answers, cancel, onClose }: Props): ReactElement {
  const styles = useStyles();
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  const close = (): void => {
    dialog.current?.close();
    onClose();
  };
  return (
    <dialog ref={dialog} className={styles.dialog} aria-label={title} onCancel={close}>
      <Subtitle1 as="h2">{title}</Subtitle1>
      <p>{children}</p>
      <div className={styles.actions}>
        <Button onClick={close}>{cancel}</Button>
        {answers.map(({ label, choose }) => (
          <Button
            key={label}
            appearance={answers.length === 1 ? "primary" : "secondary"}
            onClick={() => {
              close();
              choose();
            }}
          >
            {label}
          </Button>
        ))}
      </div>
    </dialog>
  );
}
