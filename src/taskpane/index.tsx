import { createRoot } from "react-dom/client";
import type { Workbook } from "../sheet/workbook";
import { App } from "./App";
import { SettingsStore } from "./settings";

/** Shows the pane, where the workbook left off: in its language, and following the same formula. */
export function mountPane(element: HTMLElement, workbook: Workbook): void {
  const root = createRoot(element);
  void SettingsStore.load(workbook).then((store) => root.render(<App workbook={workbook} store={store} />));
}
