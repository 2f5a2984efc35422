import { FluentProvider, makeStyles, tokens } from "@fluentui/react-components";
import {
  useCallback,
  useMemo,
  useState,
  useSyncExternalStore,
  type FocusEvent,
  type ReactElement,
} from "react";
import type { Area, Workbook } from "../sheet/workbook";
import { languageOf } from "../text/languages";
import { paneText } from "../text/pane";
import { PaneContext, type Pane } from "./context";
import { givesSeats } from "./formula/call";
import type { SettingsStore } from "./settings";
import { Counts } from "./sheet/counts";
import { useOpenFormula } from "./sheet/useOpenFormula";
import { numberFormats } from "./ui/numbers";
import { THEMES } from "./ui/theme";
import { Views, type ViewName } from "./Views";

const useOwnStyles = makeStyles({
  pane: {
    height: "100%",
    display: "flex",
    flexDirection: "column",
    backgroundColor: tokens.colorNeutralBackground1,
  },
});

export function App({ workbook, store }: { workbook: Workbook; store: SettingsStore }): ReactElement {
  const own = useOwnStyles();
  const theme = useSyncExternalStore(
    useCallback((changed) => workbook.subscribe(changed), [workbook]),
    () => workbook.theme(),
  );
  const { settings } = useSyncExternalStore(store.subscribe, store.snapshot);
  const language = settings.language ?? languageOf(workbook.locale);
  const numbers = useMemo(() => numberFormats(language, workbook.locale), [language, workbook]);
  const counts = useMemo(() => new Counts(workbook, store), [workbook, store]);

  const [picking, setPicking] = useState<string>();
  const [chosen, setChosen] = useState<ViewName>();
  const formulas = useOpenFormula(workbook, picking !== undefined);
  const openFormula = formulas.open;
  const open = useCallback(
    async (cell: Area, show = false): Promise<void> => {
      const placed = await openFormula(cell);
      if (placed && show) setChosen(givesSeats(placed.call) ? "live" : "setup");
    },
    [openFormula],
  );

  const pane = useMemo(
    (): Pane => ({
      workbook,
      store,
      settings,
      counts,
      language,
      text: paneText[language],
      numbers,
      picking,
      setPicking,
      open,
    }),
    [workbook, store, settings, counts, language, numbers, picking, open],
  );

  // Moving on to another control ends the picking, so that a later click in the sheet changes no field.
  const endPicking = ({ target }: FocusEvent<HTMLElement>): void => {
    if (target.dataset.picker !== picking) setPicking(undefined);
  };

  return (
    <FluentProvider
      theme={THEMES[theme]}
      className={own.pane}
      lang={language}
      style={{ colorScheme: theme }}
      onFocus={endPicking}
    >
      <PaneContext.Provider value={pane}>
        <Views
          view={chosen ?? (formulas.isResumed ? "live" : "setup")}
          onView={setChosen}
          formulas={formulas}
        />
      </PaneContext.Provider>
    </FluentProvider>
  );
}
