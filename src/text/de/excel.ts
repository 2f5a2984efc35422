import type { ExcelText } from "../en/excel";

export const excel: ExcelText = {
  outside: {
    message:
      "Diese Seite ist der Aufgabenbereich des Add-ins. Öffnen Sie ihn in Excel mit der Schaltfläche Apportion im Register Start.",
    link: "Ohne Excel ausprobieren",
  },
  noLibrary: {
    message:
      "Microsofts Bibliothek office.js liess sich nicht laden. Prüfen Sie die Internetverbindung, und starten Sie Excel neu.",
    link: "Ohne Excel ausprobieren",
  },
  noPane: {
    message: "Der Aufgabenbereich liess sich nicht laden. Die Formeln rechnen auch ohne ihn.",
    link: "Nochmals versuchen",
  },
};
