import {
  Button,
  Dialog,
  DialogActions,
  DialogBody,
  DialogContent,
  DialogSurface,
  DialogTitle,
} from "@fluentui/react-components";
import type { ReactElement } from "react";

interface Props {
  readonly title: string;
  readonly children: string;
  readonly answers: { label: string; choose: () => void }[];
  readonly cancel: string;
  readonly onClose: () => void;
}

/** A modal question. Cancel comes first, so that it has the focus and a stray Enter does no harm. */
export function Question({ title, children, answers, cancel, onClose }: Props): ReactElement {
  return (
    <Dialog open onOpenChange={onClose}>
      <DialogSurface>
        <DialogBody>
          <DialogTitle>{title}</DialogTitle>
          <DialogContent>{children}</DialogContent>
          <DialogActions fluid>
            <Button onClick={onClose}>{cancel}</Button>
            {answers.map(({ label, choose }) => (
              <Button
                key={label}
                appearance={answers.length === 1 ? "primary" : "secondary"}
                onClick={() => {
                  onClose();
                  choose();
                }}
              >
                {label}
              </Button>
            ))}
          </DialogActions>
        </DialogBody>
      </DialogSurface>
    </Dialog>
  );
}
