import conditional from "@univerjs/preset-sheets-conditional-formatting/locales/fr-FR";
import core from "@univerjs/preset-sheets-core/locales/fr-FR";
import drawing from "@univerjs/preset-sheets-drawing/locales/fr-FR";

export default [core, conditional, drawing];
