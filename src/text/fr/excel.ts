import type { ExcelText } from "../en/excel";

export const excel: ExcelText = {
  outside: {
    message:
      "Cette page est le volet du complément. Dans Excel, ouvrez-le avec le bouton Apportion de l’onglet Accueil.",
    link: "Essayer sans Excel",
  },
  noLibrary: {
    message:
      "La bibliothèque office.js de Microsoft n’a pas pu être chargée. Vérifiez la connexion à Internet, puis relancez Excel.",
    link: "Essayer sans Excel",
  },
  noPane: {
    message: "Le volet n’a pas pu être chargé. Les formules fonctionnent sans lui.",
    link: "Réessayer",
  },
};
