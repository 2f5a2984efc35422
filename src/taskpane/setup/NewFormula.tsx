import { Button } from "@fluentui/react-components";
import { useCallback, useMemo, useState, type ReactElement } from "react";
import { CellError } from "../../functions/cell";

import type { Sheet, Workbook } from "../../sheet/workbook";
import type { Source } from "../../tables/source";
import { helpText } from "../../text/help";
import { usePane } from "../context";
import { newCall, parameterOf, withParameter, type Call } from "../formula/call";
import { referenceTo } from "../formula/references";
import { Unreadable, cellAt } from "../formula/resolve";
import { useAction } from "../sheet/useAction";
import { useGate } from "../sheet/useGate";
import { useReading } from "../sheet/useReading";
import { writeBlocks } from "../sheet/write";
import { TablePicker } from "../table/TablePicker";
import { ExpressionField } from "../ui/ExpressionField";
import { Notice, Outcome, Problem } from "../ui/Notice";
import { Section } from "../ui/Section";
import { useStyles } from "../ui/styles";
import { useOverwrite } from "../ui/useOverwrite";
import { CallForm } from "./CallForm";
import { Footer, FormulaText } from "./parts";
import { draftOf, planInsert } from "./plan";
import { Preview } from "./Preview";
import { usePreview } from "./usePreview";

function SampleOffer(): ReactElement {
  const pane = usePane();
  const styles = useStyles();
  const action = useAction();
  const insert = async (): Promise<void> => (await import("../samples/insert")).insertSample("paper", pane);
  return (
    <Section title={pane.text.setup.sampleTitle}>
      <p className={styles.hint}>{pane.text.setup.sampleHint}</p>
      <Button className={styles.start} onClick={() => action.run(insert)}>
        {pane.text.setup.sample}
      </Button>
      <Outcome action={action} />
    </Section>
  );
}

interface DetailsProps {
  workbook: Workbook;
  source: Source;
  sheets: readonly Sheet[];
  choices: Call;
  onChoices: (choices: Call) => void;
  onInserted: () => void;
}

function Details({ workbook, source, sheets, choices, onChoices, onInserted }: DetailsProps): ReactElement {
  const { language, text, counts, open } = usePane();
  const styles = useStyles();
  const sheet = source.target.sheet;

  // What the user types in place of the table's own seats or place holds for that table only.
  const tableSeats = source.seats && referenceTo(source.seats.area, sheet, sheets);
  const tablePlace = referenceTo(cellAt(source.target), sheet, sheets);
  const [ownSeats, setOwnSeats] = useState<{ insteadOf?: string }>({});
  const [ownPlace, setOwnPlace] = useState<{ insteadOf?: string; value: string }>({ value: "" });
  const place = ownPlace.insteadOf === tablePlace ? ownPlace.value : tablePlace;
  const shown = useMemo(
    () =>
      tableSeats && ownSeats.insteadOf !== tableSeats ? withParameter(choices, "seats", tableSeats) : choices,
    [choices, tableSeats, ownSeats],
  );
  function change(call: Call): void {
    const isTables = parameterOf(call, "seats") === tableSeats;
    setOwnSeats(isTables ? {} : { insteadOf: tableSeats });
    onChoices(isTables ? withParameter(call, "seats", "") : call);
  }

  const { call, planned, leftOut } = useMemo(() => draftOf(shown, source, sheets), [shown, source, sheets]);
  const scope = useMemo(() => ({ workbook, sheet, sheets, planned }), [workbook, sheet, sheets, planned]);
  const hasSeats = parameterOf(call, "seats") !== "";
  const preview = usePreview(workbook, hasSeats ? call : undefined, scope, language);
  // A count that has not begun gives #N/A, and is the very case for setting up ahead.
  const isWrong =
    (preview.result instanceof CellError && preview.result.code === "#VALUE!") ||
    (preview.problem instanceof Unreadable && preview.problem.reason === "unknown");

  const action = useAction();
  const overwrite = useOverwrite(() => action.run(insert));
  async function insert(): Promise<void> {
    const blocks = await planInsert(call, source, place, scope, text);
    if (!(await overwrite.mayWrite(blocks, sheet))) return;
    await writeBlocks(workbook, blocks);
    const cell = cellAt(blocks[blocks.length - 1].area);
    await counts.update(cell, { reported: source.reported });
    await workbook.select(cell);
    await open(cell, true);
    onInserted();
  }

  // The seats of districts are chosen with the table.
  const hasDistricts = source.seats !== undefined && source.seats.values.flat().length > 1;
  const fromTable = ["votes", ...(hasDistricts ? ["seats"] : []), ...Object.keys(source.options)];
  const labels = leftOut.map((option) => helpText[language].options[option].label).join(", ");
  return (
    <>
      <CallForm call={shown} sheet={sheet} onChange={change} fromTable={fromTable} />
      <Section title={text.setup.preview}>
        {labels && <Notice>{text.setup.leftOut(labels)}</Notice>}
        {hasSeats ? <Preview {...preview} /> : <p className={styles.hint}>{text.setup.needsSeats}</p>}
      </Section>
      {hasSeats && (
        <FormulaText call={call}>
          <ExpressionField
            label={text.setup.place}
            hint={source.scaffold.length > 0 ? text.setup.scaffold : undefined}
            value={place}
            expects="any"
            sheet={sheet}
            onChange={(value) => setOwnPlace({ insteadOf: tablePlace, value })}
          />
        </FormulaText>
      )}
      <Footer>
        {overwrite.question}
        <Outcome action={action} />
        <Button
          appearance="primary"
          disabledFocusable={!hasSeats || isWrong || place === ""}
          onClick={() => action.run(insert)}
        >
          {text.setup.insert}
        </Button>
      </Footer>
    </>
  );
}

export function NewFormula({
  isShown,
  onInserted,
}: {
  isShown: boolean;
  onInserted: () => void;
}): ReactElement {
  const pane = usePane();
  const styles = useStyles();
  const workbook = useGate(pane.workbook, !isShown ? "closed" : pane.picking ? "deaf-to-selection" : "open");
  const [source, setSource] = useState<Source>();
  const [choices, setChoices] = useState(newCall("APPORTION_Z", ["", ""]));
  // A source may lie on a sheet that is newer than the last event.
  const readSheets = useCallback(async () => source && (await workbook.sheets()), [workbook, source]);
  const { value: sheets, problem } = useReading(workbook, readSheets);
  return (
    <div className={styles.view}>
      <TablePicker workbook={workbook} language={pane.language} onSource={setSource} />
      {!source && <SampleOffer />}
      {source && !sheets && <Problem problem={problem} />}
      {source && sheets && (
        <Details
          workbook={workbook}
          source={source}
          sheets={sheets}
          choices={choices}
          onChoices={setChoices}
          onInserted={onInserted}
        />
      )}
    </div>
  );
}
