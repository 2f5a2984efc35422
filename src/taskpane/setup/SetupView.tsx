import { useRef, useState, type ReactElement } from "react";
import type { Followed } from "../sheet/useFollowed";
import type { OpenFormula } from "../sheet/useOpenFormula";
import { Editor, type Drafts } from "./Editor";
import { NewFormula } from "./NewFormula";

interface SetupViewProps {
  formulas: OpenFormula;
  followed: Followed;
  isShown: boolean;
}

/** The formula that is open, or else a new one. A new one that is half set up waits behind the editor. */
export default function SetupView({ formulas, followed, isShown }: SetupViewProps): ReactElement {
  const { edited } = formulas;
  const [drafts] = useState<Drafts>(() => new Map());
  const [isBegun, setBegun] = useState(false);

  const root = useRef<HTMLDivElement>(null);

  function close(): void {
    root.current?.focus();
    formulas.closeEditor();
  }

  return (
    <div ref={root} tabIndex={-1} style={{ outline: "none" }}>
      {edited && (
        <Editor
          key={edited.id}
          anchor={edited}
          drafts={drafts}
          followed={edited === formulas.followed ? followed : undefined}
          isShown={isShown}
          onClose={close}
        />
      )}
      {(!edited || isBegun) && (
        <div hidden={edited !== undefined} onChange={() => setBegun(true)}>
          <NewFormula isShown={isShown && !edited} onInserted={() => setBegun(false)} />
        </div>
      )}
    </div>
  );
}
