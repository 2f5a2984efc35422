import { Button, Field, Input, Textarea } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { textOf } from "../../text";
import { usePane } from "../context";
import { countIn, openIn } from "../count/status";
import { sheetNameOf } from "../call/references";
import type { Planner } from "../state/plan";
import type { Open } from "../state/state";
import { onEnter } from "../ui/enter";
import { Problem } from "../ui/Notice";
import { Outcome } from "../ui/Outcome";
import { Disclosure, Section } from "../ui/Section";
import { useStyles } from "../ui/styles";
import { useAction } from "../ui/useAction";
import {
  CAPTION_FIELDS,
  LONGEST_CAPTION,
  captionOf,
  keepingCaption,
  titleFrom,
  type Caption,
} from "./caption";
import { insertExcelChart } from "./excel-chart";
import { placePicture, savePicture } from "./picture";
import { posterOf, textAlternative, type Poster, type Scene } from "./poster";
import { SeatingOrder } from "./SeatingOrder";

/** Up to so many, lists without a seat can be placed too, ahead of the count that may give them one. */
const FEW_LISTS = 30;

/** The chart's caption and seating, and the ways in which it leaves the pane. */
export function ChartExport({ placed, scene }: { placed: Open; scene: Scene }): ReactElement | null {
  const { store, state, screen, language, numbers } = usePane();
  const words = textOf(language).live;
  const styles = useStyles();
  const action = useAction();
  const [problem, setProblem] = useState<unknown>();
  const [typed, setTyped] = useState<Partial<Caption>>({});
  if (!screen) return null;

  const written = { ...captionOf(screen.book, placed.cell), ...typed };
  const untitled = titleFrom(sheetNameOf(placed.cell, screen.book.sheets)) ?? words.untitled;
  const caption = (): Caption => ({
    title: written.title.trim() || untitled,
    source: written.source.trim(),
    time: written.time.trim() || numbers.moment(new Date()),
    note: written.note.trim(),
  });
  const poster = (): Poster => posterOf(scene, caption(), language, numbers);
  async function keep(): Promise<void> {
    if (Object.keys(typed).length === 0) return;
    await store.act((context) => ({
      writes: keepingCaption(context.book, openIn(context, placed.id).cell, typed),
    }));
    setTyped((latest) => (latest === typed ? {} : latest));
  }
  // Not an action, which would drop a field that is left while the one before is being written.
  const done = (): void => void keep().then(() => setProblem(undefined), setProblem);

  const saving =
    (format: "png" | "svg"): Planner =>
    () => {
      savePicture(poster(), format);
      // Excel for Mac ignores a download, and does not tell.
      return { writes: [], done: words.pictureSaved };
    };
  const placing: Planner = ({ book }) => ({
    writes: placePicture(poster(), placed.cell, book),
    done: words.picturePlaced,
  });
  const inserting: Planner = (context) =>
    insertExcelChart(countIn(context, placed.id), {
      caption: caption(),
      colours: scene.colours,
      seating: state.settings.seating,
    });
  const button = (label: string, planner: Planner): ReactElement => (
    <Button size="small" onClick={() => action.run(planner)}>
      {label}
    </Button>
  );
  const placeholders: Partial<Caption> = { title: untitled, time: words.timeOfSaving };

  return (
    <Section title={words.publish}>
      <Disclosure title={words.caption}>
        {() => (
          <div className={styles.stack}>
            {CAPTION_FIELDS.map((field) => (
              <Field key={field} label={words.fields[field]}>
                <Input
                  className={styles.control}
                  value={written[field]}
                  placeholder={placeholders[field]}
                  maxLength={LONGEST_CAPTION}
                  onChange={(_, { value }) => setTyped({ ...typed, [field]: value })}
                  onBlur={done}
                  onKeyDown={onEnter(done)}
                />
              </Field>
            ))}
            <Problem problem={problem} />
          </div>
        )}
      </Disclosure>
      <Disclosure title={words.seating.title}>
        {() => (
          <SeatingOrder
            rows={scene.rows.filter(
              ({ most, votes }) => most > 0 || (votes > 0 && scene.rows.length <= FEW_LISTS),
            )}
            colours={scene.colours}
          />
        )}
      </Disclosure>
      <Disclosure title={words.alternative}>
        {() => (
          <Field hint={words.alternativeHint}>
            <Textarea
              readOnly
              rows={7}
              aria-label={words.alternative}
              value={textAlternative(poster())}
              onFocus={({ target }) => target.select()}
            />
          </Field>
        )}
      </Disclosure>
      <div className={styles.wrap}>
        {button(words.saveAs("PNG"), saving("png"))}
        {button(words.saveAs("SVG"), saving("svg"))}
        {button(words.placePicture, placing)}
        {store.workbook.hasCharts && button(words.native.insert, inserting)}
      </div>
      <Outcome action={action} />
    </Section>
  );
}
