import { useCallback, useEffect, useRef, useState } from "react";
import { WorkbookError, type Area, type Workbook } from "../../sheet/workbook";
import { givesSeats } from "../formula/call";
import { cellAt, isSameCell } from "../formula/resolve";
import type { OpenBookmark } from "../settings";
import { formulaBehind, readPlaced, type Placed } from "./formulas";

/** A formula that the pane has open. */
export interface Anchor {
  /** Changes with the formula, and not when its cell moves. */
  readonly id: number;
  readonly bookmark: OpenBookmark;
  /** Its cell, where the workbook refused the bookmark. */
  readonly fixed?: Area;
}

function locate(workbook: Workbook, anchor: Anchor): Promise<Area | undefined> {
  return anchor.fixed ? Promise.resolve(anchor.fixed) : workbook.bookmarked(anchor.bookmark);
}

/** Undefined once the formula, its cell or its sheet is gone. */
export async function readAnchored(workbook: Workbook, anchor: Anchor): Promise<Placed | undefined> {
  try {
    const cell = await locate(workbook, anchor);
    return cell && (await readPlaced(workbook, cellAt(cell)));
  } catch (error) {
    if (error instanceof WorkbookError && error.obstacle === "missing") return undefined;
    throw error;
  }
}

export interface OpenFormula {
  /** The last formula of seats that was opened. */
  readonly followed?: Anchor;
  /** The formula in the editor. */
  readonly edited?: Anchor;
  /** The workbook had a formula that it followed when it was last open. */
  readonly isResumed: boolean;
  /** Gives the formula, if the cell holds one of ours or is spilled from one. */
  open(cell: Area): Promise<Placed | undefined>;
  closeEditor(): void;
}

/** Opens the formula that the user selects, unless the selection is `deaf` to it. */
export function useOpenFormula(workbook: Workbook, deaf: boolean): OpenFormula {
  const anchors = useRef<Partial<Record<OpenBookmark, Anchor>>>({});
  const lastId = useRef(0);
  const queue = useRef<Promise<unknown>>(Promise.resolve());
  const [state, setState] = useState<Pick<OpenFormula, "followed" | "edited">>({});
  const [isResumed, setResumed] = useState(false);

  const open = useCallback(
    (cell: Area): Promise<Placed | undefined> => {
      const opened = queue.current.then(async () => {
        const placed = await formulaBehind(workbook, cell);
        if (!placed) return undefined;
        const bookmark = givesSeats(placed.call) ? "followed" : "edited";
        const old = anchors.current[bookmark];
        if (!old || !isSameCell(await locate(workbook, old), placed.cell)) {
          const id = ++lastId.current;
          anchors.current[bookmark] = await workbook.bookmark(bookmark, placed.cell).then(
            (): Anchor => ({ id, bookmark }),
            (): Anchor => ({ id, bookmark, fixed: placed.cell }),
          );
        }
        setState({ followed: anchors.current.followed, edited: anchors.current[bookmark] });
        return placed;
      });
      queue.current = opened.catch(() => undefined);
      return opened;
    },
    [workbook],
  );

  const isDeaf = useRef(deaf);
  useEffect(() => {
    isDeaf.current = deaf;
  }, [deaf]);

  useEffect(() => {
    let latest = 0;
    async function openSelected(): Promise<void> {
      const turn = ++latest;
      await queue.current;
      if (turn === latest) await open(cellAt(await workbook.selection()));
    }
    // A selection that cannot be read opens nothing, and the next one is tried afresh.
    const look = (): void => void openSelected().catch(() => undefined);
    async function resume(): Promise<void> {
      const followed: Anchor = { id: 0, bookmark: "followed" };
      if (!(await readAnchored(workbook, followed))) return;
      anchors.current.followed = followed;
      setState({ followed, edited: followed });
      setResumed(true);
    }
    queue.current = resume().catch(() => undefined);
    look();
    return workbook.subscribe((event) => {
      if (event === "selection" && !isDeaf.current) look();
    });
  }, [workbook, open]);

  const closeEditor = useCallback(() => setState((old) => ({ ...old, edited: undefined })), []);
  return { ...state, isResumed, open, closeEditor };
}
