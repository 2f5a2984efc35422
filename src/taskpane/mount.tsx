import { createRoot } from "react-dom/client";
import type { Workbook } from "../sheet";
import { App } from "./App";
import { Store } from "./state/store";
import { inWorker } from "./picker/in-worker";

/** `site` is the way from the page to the root of the site, where the help lies. */
export async function mountPane(element: HTMLElement, workbook: Workbook, site = ""): Promise<void> {
  const store = await Store.open(
    workbook,
    () => localStorage,
    inWorker(),
    () => sessionStorage,
  );
  createRoot(element).render(<App store={store} site={site} />);
}
