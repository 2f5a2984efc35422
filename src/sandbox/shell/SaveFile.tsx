import { Button } from "@fluentui/react-components";
import { type ReactElement, useSyncExternalStore } from "react";
import type { SandboxText } from "../../text/sandbox";
import { pageOf } from "../grid/page";
import type { Worksheet } from "../grid/start";
import type { Session } from "../session";
import type { Notice } from "./Notices";

interface Props {
  readonly session: Session;
  readonly text: SandboxText;
  readonly onNotice: (notice: Notice | undefined) => void;
}

/** Saves the workbook. While a record is in sight, it also saves or prints that alone. */
export function SaveFile({ session, text: { save: words }, onNotice }: Props): ReactElement {
  const { book } = session.grid;
  const page = useSyncExternalStore(
    (listener) => session.workbook.subscribe(listener),
    () => pageOf(book.getActiveSheet()),
  );

  function run(work: () => Promise<void>): void {
    onNotice(undefined);
    book
      .endEditingAsync(true)
      .then(work)
      .catch((error: unknown) => onNotice({ intent: "error", message: `${words.failed} ${error}` }));
  }

  async function save(sheets: Worksheet[], name: string): Promise<void> {
    const frozen = await (await import("../transfer/save")).save(session, sheets, name);
    const lost = [
      frozen > 0 && words.frozen,
      sheets.some((each) => each.getImages().length > 0) && words.pictures,
    ];
    if (lost.some(Boolean)) onNotice({ intent: "info", message: lost.filter(Boolean).join(" ") });
  }

  return (
    <>
      {page && (
        <>
          <Button
            size="small"
            onClick={() =>
              run(async () => (await import("../transfer/print")).print(session, book.getActiveSheet(), page))
            }
          >
            {words.print}
          </Button>
          <Button
            size="small"
            onClick={() => run(() => save([book.getActiveSheet()], book.getActiveSheet().getSheetName()))}
          >
            {words.record}
          </Button>
        </>
      )}
      <Button size="small" onClick={() => run(() => save(book.getSheets(), "apportion"))}>
        {words.workbook}
      </Button>
    </>
  );
}
