import {
  Button,
  FluentProvider,
  makeStyles,
  Text,
  tokens,
  webDarkTheme,
  webLightTheme,
} from "@fluentui/react-components";
import { type ReactElement, useEffect, useState, useSyncExternalStore } from "react";
import { createPortal } from "react-dom";
import { createRoot } from "react-dom/client";
import type { SandboxText } from "../../text/sandbox";
import { selectedMessage } from "../grid/message";
import { forgetTab } from "../selection";
import type { Session } from "../session";
import { type Notice, NoticeBar, StorageBar } from "./Notices";
import { OpenFile } from "./OpenFile";
import { Question } from "./Question";
import { SaveFile } from "./SaveFile";

export interface ShellProps {
  readonly session: Session;
  readonly text: SandboxText;
}

const useStyles = makeStyles({
  bar: { display: "flex", flexWrap: "wrap", alignItems: "center", gap: "8px", padding: "6px 12px" },
  note: { flex: 1, minWidth: 0, color: tokens.colorNeutralForeground3 },
  // Its height is fixed, so that the grid does not move under the pointer when a message comes.
  message: {
    boxSizing: "border-box",
    height: "48px",
    padding: "4px 12px",
    overflowY: "auto",
    alignContent: "center",
  },
  hint: { color: tokens.colorNeutralForeground3 },
  error: { backgroundColor: tokens.colorStatusWarningBackground1 },
});

function CellMessage({ session: { grid, workbook }, text }: ShellProps): ReactElement {
  const styles = useStyles();
  const [message, setMessage] = useState("");
  useEffect(() => {
    let latest = 0;
    const refresh = async (): Promise<void> => {
      const turn = ++latest;
      const found = await selectedMessage(grid, workbook, text).catch(() => "");
      if (turn === latest) setMessage(found);
    };
    void refresh();
    return workbook.subscribe(() => void refresh());
  }, [grid, workbook, text]);
  return (
    <div className={message ? styles.error : undefined}>
      <div className={styles.message} tabIndex={0}>
        <span role="status">{message}</span>
        {!message && <span className={styles.hint}>{text.messageHint}</span>}
      </div>
    </div>
  );
}

function Bar({ session, text }: ShellProps): ReactElement {
  const styles = useStyles();
  const [notice, setNotice] = useState<Notice>();
  const [asking, setAsking] = useState(false);
  const reset = (): void => {
    session.store.clear();
    forgetTab();
    location.reload();
  };
  return (
    <>
      <div className={styles.bar}>
        <Text weight="semibold" wrap={false}>
          {text.title}
        </Text>
        <Text size={200} truncate wrap={false} className={styles.note}>
          {text.note}
        </Text>
        <OpenFile session={session} text={text} onNotice={setNotice} />
        <SaveFile session={session} text={text} onNotice={setNotice} />
        <Button size="small" onClick={() => setAsking(true)}>
          {text.reset.button}
        </Button>
      </div>
      <StorageBar session={session} text={text} />
      {notice && <NoticeBar notice={notice} text={text} onClose={() => setNotice(undefined)} />}
      {asking && (
        <Question
          title={text.reset.title}
          answers={[{ label: text.reset.confirm, choose: reset }]}
          cancel={text.cancel}
          onClose={() => setAsking(false)}
        >
          {text.reset.warning}
        </Question>
      )}
    </>
  );
}

function Shell({ message, ...props }: ShellProps & { message: HTMLElement }): ReactElement {
  const { workbook } = props.session;
  const name = useSyncExternalStore(
    (listener) => workbook.subscribe(listener),
    () => workbook.theme(),
  );
  const theme = name === "dark" ? webDarkTheme : webLightTheme;
  return (
    <FluentProvider theme={theme}>
      <Bar {...props} />
      {createPortal(
        <FluentProvider theme={theme}>
          <CellMessage {...props} />
        </FluentProvider>,
        message,
      )}
    </FluentProvider>
  );
}

/** What the sandbox puts around the grid: a bar above it, and the selected cell's message below. */
export function mountShell(
  places: { bar: HTMLElement; message: HTMLElement },
  session: Session,
  text: SandboxText,
): void {
  createRoot(places.bar, { identifierPrefix: "shell" }).render(
    <Shell message={places.message} session={session} text={text} />,
  );
}
