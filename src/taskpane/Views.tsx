import { Tab, TabList, makeStyles, tokens } from "@fluentui/react-components";
import { lazy, useEffect, useId, useRef, useState, useSyncExternalStore, type ReactElement } from "react";
import { usePane } from "./context";
import { useFollowed } from "./sheet/useFollowed";
import type { OpenFormula } from "./sheet/useOpenFormula";
import { Boundary } from "./ui/Boundary";
import { Notice } from "./ui/Notice";
import { useStyles } from "./ui/styles";

const VIEW_NAMES = ["setup", "live", "whatIf", "more"] as const;
export type ViewName = (typeof VIEW_NAMES)[number];

/** React remembers a failed load, so a retry needs these afresh. */
const lazyViews = () =>
  ({
    Setup: lazy(() => import("./setup/SetupView")),
    Live: lazy(() => import("./live/LiveView")),
    WhatIf: lazy(() => import("./what-if/WhatIfView")),
    More: lazy(() => import("./more/MoreView")),
  }) as const;

const useOwnStyles = makeStyles({
  tabs: { flexShrink: 0, padding: "0 4px", borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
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
  const [{ Setup, Live, WhatIf, More }, setViews] = useState(lazyViews);
  const followed = useFollowed(workbook, formulas.followed, language);
  const { state } = useSyncExternalStore(store.subscribe, store.snapshot);

  // A view that was opened stays, so that a glance at another loses nothing typed.
  const [opened, setOpened] = useState<readonly ViewName[]>([]);
  if (!opened.includes(view)) setOpened([...opened, view]);

  // When a button takes the user to another view, the keyboard's place must not be left in the hidden one.
  const root = useRef<HTMLDivElement>(null);
  const hadFocus = useRef(false);
  useEffect(() => {
    const active = document.activeElement;
    const isLost = active === document.body || Boolean(active?.closest("[role=tabpanel][hidden]"));
    if (hadFocus.current && isLost) root.current?.querySelector<HTMLElement>("[aria-selected=true]")?.focus();
  }, [view]);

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
      <TabList
        ref={root}
        className={own.tabs}
        selectedValue={view}
        onTabSelect={(_, { value }) => onView(value as ViewName)}
      >
        {VIEW_NAMES.map((name) => (
          <Tab key={name} value={name} id={`${id}${name}`}>
            {text.views[name]}
          </Tab>
        ))}
      </TabList>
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
          onFocus={() => (hadFocus.current = true)}
        >
          <div className={own.page}>
            <Boundary text={text} onRetry={() => setViews(lazyViews)}>
              {content[name]}
            </Boundary>
          </div>
        </div>
      ))}
    </>
  );
}
