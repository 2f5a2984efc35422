import { makeStyles } from "@fluentui/react-components";
import { lazy, useId, useMemo, useState, useSyncExternalStore, type ReactElement } from "react";
import type { PaneText } from "../text/pane";
import { usePane } from "./context";
import { useFollowed } from "./sheet/useFollowed";
import type { OpenFormula } from "./sheet/useOpenFormula";
import { Boundary } from "./ui/Boundary";
import { Notice } from "./ui/Notice";
import { useStyles } from "./ui/styles";
import { Tabs } from "./ui/Tabs";

export type ViewName = keyof PaneText["views"];

const useOwnStyles = makeStyles({
  panel: {
    position: "relative",
    flexGrow: 1,
    minHeight: 0,
    overflowY: "auto",
    scrollPaddingBottom: "72px",
  },
  page: { padding: "14px", maxWidth: "560px", margin: "0 auto" },
  notice: { padding: "8px 14px 0" },
});

interface ViewsProps {
  view: ViewName;
  onView: (view: ViewName) => void;
  formulas: OpenFormula;
}

export function Views({ view, onView, formulas }: ViewsProps): ReactElement {
  const { workbook, store, language, text } = usePane();
  const styles = useStyles();
  const own = useOwnStyles();
  const id = useId();
  // React remembers a failed load, so each retry gets the views afresh.
  const [retries, setRetries] = useState(0);
  const { Setup, Live, WhatIf, More } = useMemo(
    () => ({
      retries,
      Setup: lazy(() => import("./setup/SetupView")),
      Live: lazy(() => import("./live/LiveView")),
      WhatIf: lazy(() => import("./what-if/WhatIfView")),
      More: lazy(() => import("./more/MoreView")),
    }),
    [retries],
  );
  const followed = useFollowed(workbook, formulas.followed, language);
  const { state } = useSyncExternalStore(store.subscribe, store.snapshot);

  // A view that was opened stays, so that a glance at another loses nothing typed.
  const [opened, setOpened] = useState<readonly ViewName[]>([]);
  if (!opened.includes(view)) setOpened([...opened, view]);

  const key = formulas.followed?.id;
  const content: Record<ViewName, ReactElement> = {
    setup: <Setup formulas={formulas} followed={followed} isShown={view === "setup"} />,
    live: <Live key={key} followed={followed} isShown={view === "live"} onSetUp={() => onView("setup")} />,
    whatIf: (
      <WhatIf key={key} followed={followed} isShown={view === "whatIf"} onSetUp={() => onView("setup")} />
    ),
    more: <More />,
  };

  return (
    <>
      <h1 className={styles.unseen}>{text.title}</h1>
      <Tabs idPrefix={id} labels={text.views} selected={view} onSelect={onView} />
      {state !== "saved" && (
        <div className={own.notice}>
          <Notice>{text.settings[state]}</Notice>
        </div>
      )}
      {opened.map((name) => (
        <div
          key={name}
          role="tabpanel"
          aria-labelledby={`${id}${name}`}
          hidden={name !== view}
          className={own.panel}
        >
          <div className={own.page}>
            <Boundary text={text} onRetry={() => setRetries(retries + 1)}>
              {content[name]}
            </Boundary>
          </div>
        </div>
      ))}
    </>
  );
}
