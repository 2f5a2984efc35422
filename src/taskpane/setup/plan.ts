import { filledUnder, intersect, isSameArea, isSameCell, type Area } from "../../sheet";
import { textOf } from "../../text";
import { rewrite } from "../count/rewrite";
import { idsOf, marking, marksOf } from "../call/marks";
import { cellName, isSameFormula } from "../call/references";
import { Refusal } from "../state/refusal";
import type { Context, Plan } from "../state/plan";
import { formulaIn, withDraft, type Open } from "../state/state";
import { currentVotes, isHeldBack, newFormulaOf } from "../picker/draft";
import { insertion } from "./insertion";

/** `named` is the cell that the button named. The sheet may have changed since, and then nothing is written. */
export function planInsert({ book, state, language }: Context, named: Area): Plan {
  const text = textOf(language).pane;
  const [table] = state.tables;
  const formula = table && newFormulaOf(book, table);
  const votes = currentVotes(table);
  if (!votes || !formula?.cell || !isSameCell(formula.cell, named)) throw new Refusal(text.problems.changed);
  if (isHeldBack(table)) throw new Refusal(textOf(language).tables.verdict.heldBack);
  const { source, call, cell } = formula;
  const change = insertion(call, source, cell, { book, sheet: source.target.sheet }, text);
  // What the table's totals or the user have ruled out is no late vote, and nor is what the pane has named as left out.
  const isSettled =
    votes.verdict.kind === "agrees" || Boolean(table.summary?.answers.rows ?? table.summary?.answers.columns);
  const shown = votes.leftOut.map(({ area }) => area);
  // A formula that stood here before may have left its marks.
  const fresh = idsOf(book, cell).length > 0 ? { outstanding: "", reported: "", system: "" } : {};
  return {
    writes: [
      ...rewrite(
        book,
        {
          ...change,
          wantsCheck: true,
          acceptsTotals: votes.verdict.kind !== "no total",
          accepts: (area) =>
            isSettled || shown.some((each) => isSameArea(intersect(each, area) ?? each, area)),
        },
        language,
      ),
      ...marking(book, cell, {
        ...fresh,
        ...(source.reported && { reported: source.reported }),
        ...(call.system && { system: call.system }),
      }),
      { select: cell },
    ],
    replaces: filledUnder(book, change.blocks),
    next: (now) => ({ ...now, view: "live", tables: now.tables.filter((each) => each.id !== table.id) }),
  };
}

/** Writes a formula's draft over it, unless it has changed since the user last saw it. */
export function planUpdate({ book, state, language }: Context, seen: Open): Plan {
  const text = textOf(language).pane;
  const old = formulaIn(state, seen.id);
  const call = state.drafts.get(seen.id);
  if (!old || !call || !isSameCell(old.cell, seen.cell) || !isSameFormula(old.formula, seen.formula))
    throw new Refusal(text.problems.changed);
  return {
    writes: [
      ...rewrite(book, { cell: old.cell, call, blocks: [], old }, language),
      ...(call.system || marksOf(book, old.cell, "system").length > 0
        ? marking(book, old.cell, "system" in call ? { system: call.system ?? "" } : {})
        : []),
    ],
    done: text.setup.updated(cellName(old.cell, book.sheets)),
    next: (now) => (now.drafts.get(seen.id) === call ? withDraft(now, seen.id, undefined) : now),
  };
}
