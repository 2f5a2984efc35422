import { useEffect, type ReactElement } from "react";
import { isSameArea } from "../../sheet";
import { textOf } from "../../text";
import { usePane } from "../context";
import { cellName } from "../call/references";
import { Footer, FormulaText, MainButton } from "../setup/parts";
import { Linked } from "../ui/CellLink";
import { ExpressionField } from "../ui/ExpressionField";
import { Notice } from "../ui/Notice";
import { Outcome } from "../ui/Outcome";
import { Section } from "../ui/Section";
import { useStyles } from "../ui/styles";
import { useAction } from "../ui/useAction";
import { callOf, lackOf, newRounding, withCall, type RoundingDraft } from "./draft";
import { isLeftToSheet, isRounded } from "./outcome";
import { planRounding } from "./plan";
import { RoundingForm } from "./RoundingForm";
import { Sums } from "./Sums";

/** Turns to other figures when they are selected, unless a field is taking its cells from the selection. */
function useFollowing(draft: RoundingDraft): void {
  const { state, screen, dispatch } = usePane();
  const { selection, picking, pointedAt } = state;
  const isElsewhere = screen?.rounding?.isElsewhere;
  useEffect(() => {
    if (!selection || isSameArea(selection, draft.seen)) return;
    const stays = !isElsewhere || picking !== undefined || isSameArea(pointedAt, selection);
    // References that were typed for one sheet would mean other cells on the next.
    const choices = selection.sheet === draft.at.sheet ? { choices: draft.choices } : {};
    const rounding = stays
      ? { ...draft, seen: selection }
      : { ...newRounding(draft.task, selection), ...choices };
    dispatch((now) => (now.rounding === draft ? { ...now, rounding } : now));
  }, [selection, picking, pointedAt, isElsewhere, draft, dispatch]);
}

/** The form of a task of rounding that has no formula yet. */
export function NewRounding({ draft }: { draft: RoundingDraft }): ReactElement {
  const { screen, dispatch, language, text } = usePane();
  const styles = useStyles();
  const action = useAction();
  useFollowing(draft);
  const { planned, outcome } = screen?.rounding ?? {};
  if (!screen || !planned) return <></>;
  const own = textOf(language).rounding;
  const { task, at } = draft;
  const { suggested, figures, cell } = planned;
  // The draft is ahead of the screen while cells that it names are being read.
  const call = callOf(draft, suggested);
  const change = (changed: (old: RoundingDraft) => RoundingDraft): void =>
    dispatch((now) => ({ ...now, rounding: now.rounding && changed(now.rounding) }));
  const lacking = lackOf(task, call);
  const isReady = isRounded(outcome) || isLeftToSheet(outcome);

  return (
    <>
      <p className={styles.hint}>{own.tasks[task].sentence}</p>
      <RoundingForm
        task={task}
        call={call}
        sheet={at.sheet}
        isNew
        onChange={(changed) => change((old) => withCall(old, changed, suggested))}
      />
      <Section title={text.setup.preview}>
        {figures?.leftOut && draft.own.values === undefined && (
          <Notice tone="warning">
            <Linked area={figures.leftOut} sentence={own.leftOut} />
          </Notice>
        )}
        {lacking ? (
          <p className={styles.hint}>{own[lacking]}</p>
        ) : (
          <Sums task={task} call={call} sheet={at.sheet} />
        )}
      </Section>
      {!lacking && (
        <FormulaText call={call}>
          <ExpressionField
            label={text.setup.place}
            value={draft.own.place ?? suggested.place}
            expects="any"
            sheet={at.sheet}
            onChange={(place) => change((old) => ({ ...old, own: { ...old.own, place } }))}
          />
        </FormulaText>
      )}
      <Footer>
        <Outcome action={action} />
        <MainButton
          label={text.setup.insert}
          note={
            cell
              ? text.setup.writesTo(cellName(cell, screen.book.sheets))
              : lacking
                ? own[lacking]
                : text.setup.noPlace
          }
          isDisabled={!cell || !isReady}
          onClick={() => cell && action.run((context) => planRounding(context, cell))}
        />
      </Footer>
    </>
  );
}
