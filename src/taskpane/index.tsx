import { FluentProvider, webDarkTheme, webLightTheme } from "@fluentui/react-components";
import { createRoot } from "react-dom/client";
import type { Workbook } from "../sheet/workbook";

export function mountPane(element: HTMLElement, workbook: Workbook): void {
  createRoot(element).render(
    <FluentProvider theme={workbook.theme() === "dark" ? webDarkTheme : webLightTheme}>
      <h1>Apportion</h1>
    </FluentProvider>,
  );
}
