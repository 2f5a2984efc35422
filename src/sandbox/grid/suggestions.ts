import { KeyCode } from "@univerjs/preset-sheets-core";
import {
  DOCS_FORMULA_BAR_EDITOR_UNIT_ID_KEY,
  DOCS_NORMAL_EDITOR_UNIT_ID_KEY,
  type ICommandService,
} from "@univerjs/presets";

/**
 * Univer updates its list of functions only after a pause in typing, and Enter takes from the old list: a quickly
 * finished APPORTION_Z(…) would become APPORTION_A(…). So any input closes the list until it is fresh again.
 */
export function closeStaleSuggestions(container: HTMLElement, commands: ICommandService): void {
  const close = (): void => {
    for (const editor of [DOCS_NORMAL_EDITOR_UNIT_ID_KEY, DOCS_FORMULA_BAR_EDITOR_UNIT_ID_KEY]) {
      const list = `sheet.formula-embedding-editor.search_function.${editor}`;
      if (commands.hasCommand(list)) commands.syncExecuteCommand(list, { keyCode: KeyCode.ESC });
    }
  };
  for (const event of ["beforeinput", "paste"]) container.addEventListener(event, close, { capture: true });
}
