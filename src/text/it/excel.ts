import type { ExcelText } from "../en/excel";

export const excel: ExcelText = {
  outside: {
    message:
      "Questa pagina è il riquadro del componente aggiuntivo. In Excel si apre con il pulsante Apportion nella scheda Home.",
    link: "Prova senza Excel",
  },
  noLibrary: {
    message:
      "Non è stato possibile caricare la libreria office.js di Microsoft. Controllare la connessione a Internet e riavviare Excel.",
    link: "Prova senza Excel",
  },
  noPane: {
    message: "Non è stato possibile caricare il riquadro. Le formule funzionano anche senza.",
    link: "Riprova",
  },
};
