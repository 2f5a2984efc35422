import { FluentProvider, makeStyles, tokens } from "@fluentui/react-components";
import { useCallback, useMemo, useSyncExternalStore, type ReactElement, type SyntheticEvent } from "react";
import { textOf } from "../text";
import { PaneContext, type Pane } from "./context";
import type { Store } from "./state/store";
import { numberFormats } from "./ui/numbers";
import { THEMES } from "./ui/theme";
import { Views } from "./Views";

const useOwnStyles = makeStyles({
  pane: {
    height: "100%",
    display: "flex",
    flexDirection: "column",
    backgroundColor: tokens.colorNeutralBackground1,
  },
});

/** A change in the workbook is drawn in a task after the one that counted it, so that neither is long. Typing is drawn at once. */
function drawingLater(store: Store, draw: () => void): () => void {
  let book = store.get().screen?.book;
  return store.subscribe(() => {
    const isRead = book !== store.get().screen?.book;
    book = store.get().screen?.book;
    if (isRead) setTimeout(draw);
    else draw();
  });
}

export function App({ store, site }: { store: Store; site: string }): ReactElement {
  const own = useOwnStyles();
  const { workbook, dispatch } = store;
  const theme = useSyncExternalStore(
    useCallback((changed) => workbook.subscribe(changed), [workbook]),
    () => workbook.theme(),
  );
  const current = useSyncExternalStore(
    useCallback((draw) => drawingLater(store, draw), [store]),
    store.get,
  );
  const { language, picking } = current.state;
  const numbers = useMemo(() => numberFormats(language, workbook.locale), [language, workbook]);
  const pane = useMemo(
    (): Pane => ({ ...current, store, dispatch, language, text: textOf(language).pane, numbers }),
    [current, store, dispatch, language, numbers],
  );

  // Moving on to another control ends the picking, so that a later click in the sheet changes no field.
  const endPicking = ({ target }: SyntheticEvent): void => {
    const picker = (target as Element).closest<HTMLElement>("[data-picker]")?.dataset.picker;
    if (picking !== undefined && picker !== picking) dispatch((state) => ({ ...state, picking: undefined }));
  };

  return (
    <FluentProvider
      theme={THEMES[theme]}
      className={own.pane}
      lang={language}
      style={{ colorScheme: theme }}
      // A pressed button waits for its click: the field's hint goes, and would move it from under the pointer.
      onFocus={(event) => event.target.matches(":focus-visible") && endPicking(event)}
      onClickCapture={endPicking}
    >
      <PaneContext.Provider value={pane}>
        <Views site={site} />
      </PaneContext.Provider>
    </FluentProvider>
  );
}
