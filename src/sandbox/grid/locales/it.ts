import conditional from "@univerjs/preset-sheets-conditional-formatting/locales/it-IT";
import core from "@univerjs/preset-sheets-core/locales/it-IT";
import drawing from "@univerjs/preset-sheets-drawing/locales/it-IT";

export default [core, conditional, drawing];
