import type { PresetsText } from "../en/presets";

export const presets: PresetsText = {
  "ch-national-council": {
    label: "Svizzera: Consiglio nazionale",
    note: "Ogni Cantone a sé, con le congiunzioni e la regola svizzera per le parità. Senza la designazione degli eletti.",
  },
  "ch-cantons": {
    label: "Svizzera: seggi dei Cantoni",
    note: "I 200 seggi del Consiglio nazionale; la popolazione fa le veci dei voti. Senza la regola di legge per i resti uguali.",
  },
  "ch-zurich-city": {
    label: "Zurigo: consiglio comunale",
    note: "Come nel 2018: 5% in un circondario. I numeri di elettori sono arrotondati solo con la regola Ponderazione. Senza la designazione degli eletti.",
  },
  "ch-zurich-canton": {
    label: "Zurigo: Gran Consiglio",
    note: "Come nel 2019: 5% in un circondario. Senza quorum cantonale, arrotondamento dei numeri di elettori e designazione degli eletti.",
  },
  "ch-aargau": {
    label: "Argovia: Gran Consiglio",
    note: "Come nel 2020: 5% in un distretto o 3% nel Cantone. Richiede numeri di elettori; per i voti di partito togliete la ponderazione. Senza la designazione degli eletti.",
  },
  "ch-zug": {
    label: "Zugo: Gran Consiglio",
    note: "Come nel 2018: 5% in un Comune o 3% nel Cantone, e un seggio a ogni lista arrivata prima. Senza la designazione degli eletti.",
  },
  "ch-grisons": {
    label: "Grigioni: Gran Consiglio",
    note: "Come nel 2022: 3% nel Cantone, e un seggio a ogni lista arrivata prima. Senza la designazione degli eletti.",
  },
  "ch-uri": {
    label: "Uri: Gran Consiglio",
    note: "Come nel 2020, per i Comuni con il proporzionale. Senza quelli con il maggioritario.",
  },
  "de-bundestag": {
    label: "Germania: Bundestag",
    note: "Come nel 2025, secondo i secondi voti. Senza i mandati diretti né le eccezioni per le minoranze e per tre mandati diretti: indicate il quorum in celle, con 0 per quei partiti.",
  },
  "de-bundestag-states": {
    label: "Germania: Bundestag, liste dei Länder",
    note: "Ripartisce i seggi di ogni partito tra le sue liste: indicate i partiti come circondari. Senza i mandati diretti.",
  },
  "de-bundestag-2002": {
    label: "Germania: Bundestag 2002",
    note: "Con i resti più alti. Senza i mandati in eccedenza né i due mandati diretti di un partito sotto il quorum.",
  },
  "us-house": {
    label: "Stati Uniti: Camera",
    note: "I 435 seggi degli Stati; la popolazione fa le veci dei voti. Senza Washington DC e i territori.",
  },
  "es-congress": {
    label: "Spagna: Congresso",
    note: "3% in ogni provincia, schede bianche comprese: tenetele come riga esclusa. Senza la ripartizione dei seggi tra le province.",
  },
  "pl-sejm": {
    label: "Polonia: Sejm",
    note: "5% nel Paese. Senza l'8% delle coalizioni né l'eccezione per le minoranze: per questo indicate il quorum in celle.",
  },
  "nl-house": {
    label: "Paesi Bassi: Seconda Camera",
    note: "A una lista servono i voti di un seggio intero. Senza le regole per la maggioranza assoluta e le liste esaurite.",
  },
  "il-knesset": {
    label: "Israele: Knesset",
    note: "Come nel 2022. Indicate gli accordi sui resti come congiunzioni. Senza la regola per le liste esaurite.",
  },
  "se-riksdag": {
    label: "Svezia: Riksdag",
    note: "I totali nazionali; escludete una riga «altri». Senza le circoscrizioni e la loro regola del 12%.",
  },
  "no-storting": {
    label: "Norvegia: Storting",
    note: "I 150 seggi di circoscrizione: indicate per ognuna un seggio in meno di quanti ne ha. Senza i 19 seggi di compensazione.",
  },
  "sk-council": {
    label: "Slovacchia: Consiglio nazionale",
    note: "Il quoziente di Droop, che può superare di un voto quello di legge. Senza i quorum più alti delle coalizioni: per questo indicate il quorum in celle.",
  },
};
