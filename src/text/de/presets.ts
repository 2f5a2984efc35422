import type { PresetsText } from "../en/presets";

export const presets: PresetsText = {
  "ch-national-council": {
    label: "Schweiz: Nationalrat",
    note: "Jeder Kanton für sich, mit Listenverbindungen und der Schweizer Regel bei Gleichstand. Ohne die Ermittlung der Gewählten.",
  },
  "ch-cantons": {
    label: "Schweiz: Sitze der Kantone",
    note: "Die 200 Sitze des Nationalrats; als Stimmen dient die Wohnbevölkerung. Ohne die gesetzliche Regel bei gleichen Restzahlen.",
  },
  "ch-zurich-city": {
    label: "Zürich: Gemeinderat",
    note: "Wie 2018: 5% in einem Wahlkreis. Wählerzahlen werden nur mit der Regel Gewichtung gerundet. Ohne die Ermittlung der Gewählten.",
  },
  "ch-zurich-canton": {
    label: "Zürich: Kantonsrat",
    note: "Wie 2019: 5% in einem Wahlkreis. Ohne kantonsweites Quorum, Rundung der Wählerzahlen und Ermittlung der Gewählten.",
  },
  "ch-aargau": {
    label: "Aargau: Grosser Rat",
    note: "Wie 2020: 5% in einem Bezirk oder 3% im Kanton. Erwartet Wählerzahlen; entfernen Sie für Parteistimmen die Gewichtung. Ohne die Ermittlung der Gewählten.",
  },
  "ch-zug": {
    label: "Zug: Kantonsrat",
    note: "Wie 2018: 5% in einer Gemeinde oder 3% im Kanton, mit Majorzbedingung. Ohne die Ermittlung der Gewählten.",
  },
  "ch-grisons": {
    label: "Graubünden: Grosser Rat",
    note: "Wie 2022: 3% im Kanton, mit Majorzbedingung. Ohne die Ermittlung der Gewählten.",
  },
  "ch-uri": {
    label: "Uri: Landrat",
    note: "Wie 2020, für die Proporzgemeinden. Ohne die Majorzgemeinden.",
  },
  "de-bundestag": {
    label: "Deutschland: Bundestag",
    note: "Wie 2025, nach Zweitstimmen. Ohne Wahlkreismandate und ohne die Ausnahmen für Minderheiten und drei Grundmandate: Geben Sie das Quorum als Zellen an, mit 0 für diese Parteien.",
  },
  "de-bundestag-states": {
    label: "Deutschland: Bundestag, Landeslisten",
    note: "Unterverteilung der Sitze jeder Partei: Geben Sie die Parteien als Wahlkreise an. Ohne Wahlkreismandate.",
  },
  "de-bundestag-2002": {
    label: "Deutschland: Bundestag 2002",
    note: "Nach Hare-Niemeyer. Ohne Überhangmandate und ohne die zwei Direktmandate einer Partei unter der Sperrklausel.",
  },
  "us-house": {
    label: "USA: Repräsentantenhaus",
    note: "Die 435 Sitze der Bundesstaaten; als Stimmen dient die Bevölkerung. Ohne Washington DC und die Territorien.",
  },
  "es-congress": {
    label: "Spanien: Kongress",
    note: "3% je Provinz. Leere Stimmen zählen dafür mit: Führen Sie sie als ausgeschlossene Zeile. Ohne die Verteilung der Sitze auf die Provinzen.",
  },
  "pl-sejm": {
    label: "Polen: Sejm",
    note: "5% landesweit. Ohne die 8% für Koalitionen und die Ausnahme für Minderheiten: Geben Sie dafür das Quorum als Zellen an.",
  },
  "nl-house": {
    label: "Niederlande: Zweite Kammer",
    note: "Eine Liste braucht die Stimmen für einen vollen Sitz. Ohne die Regeln für die absolute Mehrheit und für erschöpfte Listen.",
  },
  "il-knesset": {
    label: "Israel: Knesset",
    note: "Wie 2022. Geben Sie die Reststimmenabkommen als Listenverbindungen an. Ohne die Regel für erschöpfte Listen.",
  },
  "se-riksdag": {
    label: "Schweden: Reichstag",
    note: "Die landesweiten Sitzzahlen; schliessen Sie eine Zeile «Übrige» aus. Ohne die Wahlkreise und ihre 12%-Regel.",
  },
  "no-storting": {
    label: "Norwegen: Storting",
    note: "Die 150 Wahlkreismandate: Geben Sie je Wahlkreis einen Sitz weniger an, als er hat. Ohne die 19 Ausgleichsmandate.",
  },
  "sk-council": {
    label: "Slowakei: Nationalrat",
    note: "Die Droop-Quote, die eine Stimme über der gesetzlichen liegen kann. Ohne die höheren Quoren für Koalitionen: Geben Sie dafür das Quorum als Zellen an.",
  },
};
