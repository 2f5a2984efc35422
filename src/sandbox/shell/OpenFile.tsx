import { Button } from "@fluentui/react-components";
import { type ReactElement, useRef, useState } from "react";
import type { DecimalMark } from "../../functions/read/number-text";
import type { SandboxText } from "../../text/sandbox";
import { type Doubt, FileError, LIMITS } from "../files/contents";
import { placeFile } from "../files/place";
import type { Session } from "../session";
import type { Notice } from "./Notices";
import { Question } from "./Question";

interface Props {
  readonly session: Session;
  readonly text: SandboxText;
  readonly onNotice: (notice: Notice | undefined) => void;
}

export function OpenFile({ session, text, onNotice }: Props): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const [asked, setAsked] = useState<{ file: File; doubt: Doubt }>();

  /** A file with a number that can be read in two ways is opened once the user has answered. */
  async function open(file: File, answer?: DecimalMark | "text"): Promise<void> {
    onNotice(undefined);
    try {
      if (file.size > LIMITS.bytes) throw new FileError("large");
      const { readFile } = await import("../files/read-file");
      const bytes = new Uint8Array(await file.arrayBuffer());
      const contents = await readFile(file.name, bytes, answer === "text" ? undefined : answer);
      if (contents.doubt && !answer) return setAsked({ file, doubt: contents.doubt });
      await session.grid.book.endEditingAsync(true);
      await placeFile(session.workbook, contents);
      const { guessedEncoding } = contents;
      if (guessedEncoding)
        onNotice({ intent: "info", message: text.file.guessedEncoding(file.name, guessedEncoding) });
    } catch (error) {
      const cause =
        error instanceof FileError ? text.file.problems[error.problem](error.line) : String(error);
      onNotice({ intent: "error", message: `${text.file.failed(file.name)} ${cause}` });
    }
  }

  function question({ file, doubt }: { file: File; doubt: Doubt }): ReactElement {
    const [mark, other]: DecimalMark[] = doubt.text.includes(".") ? [".", ","] : [",", "."];
    return (
      <Question
        title={text.file.doubt.title(doubt.text)}
        answers={[
          { label: text.file.doubt.text, choose: () => void open(file, "text") },
          { label: text.file.doubt.decimals, choose: () => void open(file, mark) },
          { label: text.file.doubt.thousands, choose: () => void open(file, other) },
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
          if (file) void open(file);
        }}
      />
      {asked && question(asked)}
    </>
  );
}
