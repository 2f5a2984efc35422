import { Button } from "@fluentui/react-components";
import { type ReactElement, useRef, useState } from "react";
import { FileError, LIMITS, type Doubt, type Encoding } from "../../files";
import type { DecimalMark } from "../../functions";
import type { SandboxText } from "../../text/sandbox";
import { placeFile } from "../transfer/place";
import { readAside } from "../transfer/read";
import { type Placed, replaceCells } from "../transfer/replace";
import type { Session } from "../session";
import { EncodingChoice } from "./EncodingChoice";
import type { Notice } from "./Notices";
import { Progress } from "./Progress";
import { Question } from "./Question";

interface Props {
  readonly session: Session;
  readonly text: SandboxText;
  readonly onNotice: (notice: Notice | undefined) => void;
}

/** A file, what the user has said about it, and where it stands if it was opened before. */
interface Opening {
  readonly file: File;
  answer?: DecimalMark | "text";
  encoding?: Encoding;
  placed?: Placed;
}

export function OpenFile({ session, text, onNotice }: Props): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const [asked, setAsked] = useState<{ opening: Opening; doubt: Doubt }>();
  const [progress, setProgress] = useState<{ name: string; share?: number }>();
  const queue = useRef(Promise.resolve());

  /** A file with a number that can be read in two ways is opened once the user has answered. */
  async function read(opening: Opening): Promise<void> {
    const { file, answer, encoding, placed } = opening;
    if (file.size > LIMITS.bytes) throw new FileError("large");
    setProgress({ name: file.name });
    const bytes = new Uint8Array(await file.arrayBuffer());
    const contents = await readAside(file.name, bytes, {
      decimal: answer === "text" ? undefined : answer,
      encoding,
    });
    opening.encoding ??= contents.guessedEncoding;
    if (contents.doubt && !answer) return setAsked({ opening, doubt: contents.doubt });

    await session.grid.book.endEditingAsync(true);
    const [{ cells }] = contents.sheets;
    const replaced = placed && (await replaceCells(session, placed, cells));
    const advance = (share: number): void => setProgress({ name: file.name, share });
    opening.placed = {
      sheet: replaced ? placed.sheet : await placeFile(session.workbook, contents, advance),
      cells,
    };
    if (opening.encoding) tell(opening, "info", text.file.guessedEncoding(file.name));
  }

  /** One reading at a time, since arrow keys run through the encodings faster than a file is read. */
  function open(opening: Opening, choice: Pick<Opening, "answer" | "encoding"> = {}): void {
    queue.current = queue.current
      .then(() => read(Object.assign(opening, choice)))
      .catch((error: unknown) => {
        const cause =
          error instanceof FileError ? text.file.problems[error.problem](error.line) : String(error);
        tell(opening, "error", `${text.file.failed(opening.file.name)} ${cause}`);
      })
      .finally(() => setProgress(undefined));
  }

  function tell(opening: Opening, intent: Notice["intent"], message: string): void {
    const control = opening.encoding && (
      <EncodingChoice
        value={opening.encoding}
        text={text}
        onChoose={(encoding) => open(opening, { encoding })}
      />
    );
    onNotice({ intent, message, control });
  }

  function question({ opening, doubt }: { opening: Opening; doubt: Doubt }): ReactElement {
    const [mark, other]: DecimalMark[] = doubt.text.includes(".") ? [".", ","] : [",", "."];
    return (
      <Question
        title={text.file.doubt.title(doubt.text)}
        answers={[
          { label: text.file.doubt.text, choose: () => open(opening, { answer: "text" }) },
          { label: text.file.doubt.decimals, choose: () => open(opening, { answer: mark }) },
          { label: text.file.doubt.thousands, choose: () => open(opening, { answer: other }) },
        ]}
        cancel={text.cancel}
        onClose={() => setAsked(undefined)}
      >
        {text.file.doubt.question(doubt.text, doubt.address)}
      </Question>
    );
  }

  return (
    <>
      {progress && <Progress label={text.file.opening(progress.name)} share={progress.share} />}
      <Button size="small" onClick={() => input.current?.click()}>
        {text.file.button}
      </Button>
      <input
        ref={input}
        type="file"
        accept=".csv,.tsv,.tab,.txt,.xlsx,.xlsm"
        hidden
        onChange={({ target }) => {
          const file = target.files?.[0];
          // Choosing the same file again must count as a change.
          target.value = "";
          if (!file) return;
          onNotice(undefined);
          open({ file });
        }}
      />
      {asked && question(asked)}
    </>
  );
}
