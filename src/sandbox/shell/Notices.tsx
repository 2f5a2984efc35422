import { Button, MessageBar, MessageBarActions, MessageBarBody } from "@fluentui/react-components";
import { type ReactElement, useSyncExternalStore } from "react";
import type { SandboxText } from "../../text/sandbox";
import { download } from "../transfer/download";
import type { Session } from "../session";

export interface Notice {
  readonly intent: "info" | "error";
  readonly message: string;
  /** Stands beside the message. */
  readonly control?: ReactElement;
}

export function NoticeBar({
  notice,
  text,
  onClose,
}: {
  notice: Notice;
  text: SandboxText;
  onClose: () => void;
}): ReactElement {
  return (
    <MessageBar intent={notice.intent} shape="square" role="alert">
      <MessageBarBody>{notice.message}</MessageBarBody>
      <MessageBarActions
        containerAction={
          <Button size="small" onClick={onClose}>
            {text.close}
          </Button>
        }
      >
        {notice.control}
      </MessageBarActions>
    </MessageBar>
  );
}

/** Stays for as long as changes are not being kept. */
export function StorageBar({ session, text }: { session: Session; text: SandboxText }): ReactElement | null {
  const { store } = session;
  const problem = useSyncExternalStore(session.onSave, () => store.problem);
  if (!problem) return null;
  return (
    <MessageBar intent="warning" shape="square" role="alert">
      <MessageBarBody>{text.storage[problem]}</MessageBarBody>
      {store.holdsOther && (
        <MessageBarActions>
          <Button
            size="small"
            onClick={() =>
              download(
                "apportion-sandbox.json",
                new Blob([store.stored() ?? ""], { type: "application/json" }),
              )
            }
          >
            {text.storage.download}
          </Button>
          <Button size="small" onClick={() => session.save({ replace: true })}>
            {text.storage.replace}
          </Button>
        </MessageBarActions>
      )}
    </MessageBar>
  );
}
