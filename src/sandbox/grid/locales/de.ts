import conditional from "@univerjs/preset-sheets-conditional-formatting/locales/de-DE";
import core from "@univerjs/preset-sheets-core/locales/de-DE";
import drawing from "@univerjs/preset-sheets-drawing/locales/de-DE";

export default [core, conditional, drawing];
