import { Button, mergeClasses } from "@fluentui/react-components";
import { useId, useRef, useState, type ReactElement } from "react";
import type { Block } from "../../tables/source";
import { usePane } from "../context";
import { referenceTo } from "../formula/references";
import { filledUnder } from "../sheet/write";
import { useNoticeClass } from "./Notice";
import { useStyles } from "./styles";

export interface Overwrite {
  /** Whether the blocks may be written. If not, the question comes up, and Replace calls `retry`. */
  mayWrite(blocks: readonly Block[], from: string): Promise<boolean>;
  readonly question: ReactElement | null;
}

/** Asks before filled cells are replaced. A yes holds for the cells that were named, and only once. */
export function useOverwrite(retry: () => void): Overwrite {
  const { workbook, text, numbers } = usePane();
  const styles = useStyles();
  const box = mergeClasses(useNoticeClass("warning"), styles.stack);
  const id = useId();
  const [asked, setAsked] = useState<{ sentence: string; opener: Element | null }>();
  const agreed = useRef<string>();

  async function mayWrite(blocks: readonly Block[], from: string): Promise<boolean> {
    const answer = agreed.current;
    agreed.current = undefined;
    setAsked(undefined);
    const [filled, sheets] = await Promise.all([filledUnder(workbook, blocks), workbook.sheets()]);
    const cells = filled.reduce((sum, block) => sum + block.cells, 0);
    const where = filled.map(({ area }) => referenceTo(area, from, sheets)).join(", ");
    const sentence = text.overwrite.question(cells, numbers.count(cells), where);
    if (cells === 0 || sentence === answer) return true;
    setAsked({ sentence, opener: document.activeElement });
    return false;
  }

  function answer(replace: boolean): void {
    if (asked?.opener instanceof HTMLElement) asked.opener.focus();
    setAsked(undefined);
    if (!replace) return;
    agreed.current = asked?.sentence;
    retry();
  }

  const question = asked ? (
    <div
      role="alertdialog"
      aria-labelledby={id}
      className={box}
      onKeyDown={({ key }) => key === "Escape" && answer(false)}
    >
      <span id={id}>{asked.sentence}</span>
      <div className={styles.wrap}>
        <Button onClick={() => answer(true)}>{text.overwrite.replace}</Button>
        <Button autoFocus onClick={() => answer(false)}>
          {text.overwrite.keep}
        </Button>
      </div>
    </div>
  ) : null;
  return { mayWrite, question };
}
