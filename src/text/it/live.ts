import type { LiveText } from "../en/live";

export const live: LiveText = {
  chart: "Seggi per lista",
  standings: "Situazione",
  seats: (seats) => (seats === 1 ? "seggio" : "seggi"),
  majority: (n) => `Maggioranza ${n}`,
  reported: (done, all) => `Uffici elettorali scrutinati: ${done} su ${all}`,
  lastUpdate: "Ultima modifica",
  nothingMoved: "Nessun seggio spostato",
  undecided: "Seggi non assegnati",
  secure: "Seggi",
  allSecure: "Tutti sicuri",
  secureAndOpen: (secure, open) => `sicuri: ${secure} · in gioco: ${open}`,
  range: "Il minimo e il massimo di seggi ancora possibili",
  hollowIsOpen: "I seggi vuoti possono ancora cambiare lista.",
  coalition: "Coalizione",
  coalitionHint: "Spuntate sotto Σ le liste di una coalizione.",
  inCoalition: (name) => `Conta nella coalizione: ${name}`,
  hasMajority: "maggioranza",
  secureMajority: "maggioranza sicura",
  short: (n) => `a ${n} dalla maggioranza`,
  colourOf: (name) => `Colore di ${name}`,
  barred: { threshold: "Sotto il quorum", excluded: "Esclusa" },
  lastSeat: "L'ultimo seggio",
  closestSeats: "I seggi più contesi",
  tooManyLists: (n) =>
    `Margini e seggi sicuri sono calcolati fino a ${n} liste per circondario. I seggi qui sopra non ne risentono.`,
  holder: "Va a",
  next: "La più vicina",
  canLose: (votes, n) => `margine di ${n} ${votes === 1 ? "voto" : "voti"}`,
  needs: (votes, n) => (votes === 1 ? "manca 1 voto" : `mancano ${n} voti`),
  outstanding: "Voti da scrutinare",
  outstandingHint:
    "Il massimo che può ancora arrivare: un numero o una cella. I seggi non ancora sicuri appaiono vuoti.",
  outstandingByDistrict:
    "Il massimo che può ancora arrivare per circondario: un numero per tutti, o una cella per ciascuno. I seggi non ancora sicuri appaiono vuoti.",
  placePicture: "Grafico nel foglio",
  savePicture: "Salva il grafico",
  pictureSaved:
    "Guardare nei download. Se il file manca, come in Excel per Mac, mettere il grafico nel foglio e salvarlo da lì.",
  picturePlaced: "Il grafico è nel foglio, come immagine della situazione attuale.",
  andMore: (n) => `e altre ${n} liste`,
};
