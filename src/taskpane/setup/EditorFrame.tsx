import { Button } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import type { Area } from "../../sheet";
import { cellName } from "../call/references";
import { usePane } from "../context";
import { withDraft, type Open } from "../state/state";
import { CellLink } from "../ui/CellLink";
import { Outcome } from "../ui/Outcome";
import { useStyles } from "../ui/styles";
import type { Action } from "../ui/useAction";
import { Footer, MainButton } from "./parts";

interface EditorHeadProps {
  /** Missing once the formula is gone. */
  cell: Area | undefined;
  onClose: () => void;
  /** The heading. */
  children: ReactNode;
}

/** Which formula is being changed, and the way to a new one. */
export function EditorHead({ cell, onClose, children }: EditorHeadProps): ReactElement {
  const { text } = usePane();
  const styles = useStyles();
  return (
    <div className={styles.between}>
      <div className={styles.tight}>
        {children}
        {cell && <CellLink area={cell} isFull />}
      </div>
      <Button size="small" style={{ flexShrink: 0 }} onClick={onClose}>
        {text.setup.newFormula}
      </Button>
    </div>
  );
}

interface EditorFootProps {
  placed: Open;
  isChanged: boolean;
  isReady: boolean;
  action: Action;
  onUpdate: () => void;
}

/** Writes the formula's draft, or discards it. */
export function EditorFoot({ placed, isChanged, isReady, action, onUpdate }: EditorFootProps): ReactElement {
  const { screen, dispatch, text } = usePane();
  const discard = (): void => dispatch((now) => withDraft(now, placed.id, undefined));
  return (
    <Footer>
      {!(isChanged && action.done) && <Outcome action={action} />}
      <MainButton
        label={text.setup.update}
        note={text.setup.writesTo(cellName(placed.cell, screen?.book.sheets ?? []))}
        isDisabled={!isChanged || !isReady}
        onClick={onUpdate}
      >
        <Button disabledFocusable={!isChanged} onClick={discard}>
          {text.setup.discard}
        </Button>
      </MainButton>
    </Footer>
  );
}
