import { mountPane } from "../taskpane";
import { languageOf } from "../text/languages";
import { loadText } from "../text";
import { sandboxText } from "../text/sandbox";
import { startSession } from "./session";
import { cycleWithF6 } from "./shell/focus";
import { mountShell } from "./shell/Shell";
import "./page.css";

const element = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

async function main(): Promise<void> {
  const query = new URLSearchParams(location.search);
  const locale = query.get("lang") ?? navigator.language;
  const language = languageOf(locale);
  const systemDark = matchMedia("(prefers-color-scheme: dark)");
  const theme = (): "light" | "dark" => {
    const asked = query.get("theme");
    return asked === "light" || asked === "dark" ? asked : systemDark.matches ? "dark" : "light";
  };
  const root = document.documentElement;
  root.lang = language;
  root.dataset.theme = theme();
  await loadText(language);
  document.title = sandboxText[language].title;

  const session = await startSession(element("grid"), { locale, language, dark: theme() === "dark" });
  systemDark.addEventListener("change", () => {
    root.dataset.theme = theme();
    session.workbook.setTheme(theme());
  });
  mountShell({ bar: element("bar"), message: element("message") }, session, sandboxText[language]);
  void mountPane(element("pane"), session.workbook, "../");
  cycleWithF6([element("grid"), element("pane"), element("bar")]);
  // For the browser's console and for tests.
  Object.assign(window, { sandbox: { workbook: session.workbook, univer: session.grid.api } });
}

void main();
