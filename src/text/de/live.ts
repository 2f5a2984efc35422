import type { LiveText } from "../en/live";

export const live: LiveText = {
  chart: "Sitze nach Liste",
  standings: "Stand",
  seats: (seats) => (seats === 1 ? "Sitz" : "Sitze"),
  majority: (n) => `Mehrheit ${n}`,
  reported: (done, all) => `${done} von ${all} Wahlbüros ausgezählt`,
  lastUpdate: "Letzte Änderung",
  nothingMoved: "Kein Sitz verschoben",
  undecided: "Noch nicht vergebene Sitze",
  secure: "Sitze",
  allSecure: "Alle sicher",
  secureAndOpen: (secure, open) => `${secure} sicher · ${open} offen`,
  range: "So viele Sitze können es am Ende mindestens und höchstens sein",
  hollowIsOpen: "Nur umrandete Sitze können noch wechseln.",
  coalition: "Koalition",
  coalitionHint: "Kreuzen Sie unter Σ die Listen einer Koalition an.",
  inCoalition: (name) => `Zur Koalition zählen: ${name}`,
  hasMajority: "Mehrheit",
  secureMajority: "sichere Mehrheit",
  short: (n) => `${n} unter der Mehrheit`,
  colourOf: (name) => `Farbe von ${name}`,
  barred: { threshold: "Unter dem Quorum", excluded: "Ausgeschlossen" },
  lastSeat: "Der letzte Sitz",
  closestSeats: "Die knappsten Sitze",
  tooManyLists: (n) =>
    `Abstände und sichere Sitze werden für bis zu ${n} Listen pro Wahlkreis berechnet. Die Sitze oben betrifft das nicht.`,
  holder: "Geht an",
  next: "Am nächsten dran",
  canLose: (votes, n) => (votes === 1 ? "1 Stimme Reserve" : `${n} Stimmen Reserve`),
  needs: (votes, n) => (votes === 1 ? "1 Stimme fehlt" : `${n} Stimmen fehlen`),
  outstanding: "Ausstehende Stimmen",
  outstandingHint:
    "So viele können höchstens noch kommen: eine Zahl oder eine Zelle. Noch nicht sichere Sitze sind nur umrandet.",
  outstandingByDistrict:
    "So viele können je Wahlkreis höchstens noch kommen: eine Zahl für alle oder je eine Zelle. Noch nicht sichere Sitze sind nur umrandet.",
  placePicture: "Grafik ins Blatt",
  savePicture: "Grafik als Bild speichern",
  pictureSaved:
    "Sehen Sie in den Downloads nach. Fehlt die Datei, wie in Excel für Mac, setzen Sie die Grafik ins Blatt und speichern Sie sie dort.",
  picturePlaced: "Die Grafik steht im Blatt, als Bild des jetzigen Stands.",
  andMore: (n) => `und ${n} weitere Listen`,
};
