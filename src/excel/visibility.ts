/** What office.js adds to the result of `Office.onReady` in a shared runtime. It is not documented. */
interface SharedRuntimeInfo {
  readonly addin?: { readonly visibilityMode?: string } | null;
}

/**
 * Reports whether the pane is in view, now and from then on. Excel runs its page unseen for the formulas' sake,
 * and goes on running it once the pane is closed. In doubt it counts as shown, lest it stay blank.
 */
export function watchVisibility(readyInfo: object, report: (shown: boolean) => void): void {
  report((readyInfo as SharedRuntimeInfo).addin?.visibilityMode !== "Hidden");
  // The pane may have opened before Excel took the handler below. Only a pane in view gets these events.
  for (const type of ["pointermove", "keydown"]) addEventListener(type, () => report(true), true);
  const listen = async (): Promise<unknown> =>
    Office.addin.onVisibilityModeChanged(({ visibilityMode }) =>
      report(visibilityMode !== Office.VisibilityMode.hidden),
    );
  listen().catch(() => report(true));
}
