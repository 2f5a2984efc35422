import type { CountText } from "../en/count";

export const count: CountText = {
  alert: "I seggi possono essere errati: controllate il conteggio",
  more: (n) => `e altri ${n}`,
  changed: "Il foglio è appena cambiato, quindi non è stato scritto nulla. Rileggete l'avviso.",
  cannotMend:
    "Il riquadro non può correggerlo da solo e non ha modificato nulla. Spostate la riga o la colonna accanto alle altre, oppure modificate gli intervalli della formula.",
  cannotMendSums:
    "Il riquadro non può correggerlo da solo e non ha modificato nulla. Modificate le vostre somme in modo che contino ogni risultato una volta. Una lista in più richiede una somma propria, entro gli intervalli della formula.",
  wouldMove: (cell) =>
    `I seggi andrebbero spostati, e la formula in ${cell} li perderebbe: non è stato modificato nulla. Spostate la nuova riga o colonna accanto alle altre, oppure togliete quella formula e riprovate.`,
  findings: {
    uncounted: {
      sentence: () => "La formula non conta quanto segue, benché stia insieme ai voti:",
      mend: () => "Contali",
      keep: "Non sono voti",
    },
    unproven: {
      sentence: () => "Queste cifre sono nuove, e la formula non le conta. Sono voti?",
      mend: () => "Contali",
      keep: "Non sono voti",
    },
    skipped: {
      sentence: () => "Una somma tralascia questi voti:",
      mend: () => "Estendi la somma",
      keep: "Non sono voti",
    },
    twice: { sentence: () => "Le somme contano questi voti più di una volta:" },
    total: {
      sentence: () => "La formula conta un totale come se fossero voti:",
      mend: () => "Tralascialo",
      keep: "Non è un totale",
    },
    missed: {
      sentence: (_, meant) => `La somma dei voti è ${meant}, e non il totale in`,
      keep: "La differenza è corretta",
    },
    text: {
      sentence: (found) => `«${found}» non è un numero di voti:`,
      mend: (meant) => `Cambia in ${meant}`,
    },
    fraction: {
      sentence: () => "A differenza degli altri, questo numero di voti non è intero:",
      mend: (meant) => `Cambia in ${meant}`,
      keep: "I decimali sono voluti",
    },
    numberText: {
      sentence: (found) => `Una somma salta i numeri memorizzati come testo, come «${found}»:`,
      mend: () => "Trasformali in numeri",
    },
    blank: { sentence: () => "Queste liste non hanno ancora un risultato:", mend: () => "Hanno 0 voti" },
    absent: {
      sentence: () =>
        "Queste celle sono vuote. Il risultato è provvisorio, a meno che le liste non vi si presentino:",
      mend: () => "Non si presentano: inserisci 0",
    },
    allianceTypo: {
      sentence: (_, meant) =>
        `Questa lista non è congiunta con quelle di «${meant}», perché l'etichetta è scritta diversamente:`,
      mend: (meant) => `Cambia in «${meant}»`,
    },
    alliance: { sentence: () => "Una sola lista ha questa congiunzione, che quindi non ha effetto:" },
    staleSums: {
      sentence: () => "Il calcolo è manuale, e le somme lette dalla formula sono più vecchie dei voti.",
      mend: () => "Calcola ora",
    },
    manual: {
      sentence: () => "Il calcolo è manuale: il foglio può mostrare seggi più vecchi del riquadro.",
      mend: () => "Calcola ora",
    },
    otherLot: {
      sentence: () => "Questa parità è decisa da un sorteggio fatto per un'altra:",
      mend: () => "Sorteggia di nuovo",
    },
    oldLot: {
      sentence: () => "Questi numeri decidono una parità, e nulla dice per quale siano stati estratti:",
      mend: () => "Sorteggia di nuovo",
      keep: "Sono stati estratti per questa",
    },
    alarm: {
      sentence: () =>
        "Il controllo nel foglio avverte, e il riquadro non ne vede il motivo. Cercate cifre fuori posto attorno ai voti e spostatele. Il controllo è in",
    },
    report: {
      sentence: () => "Questo rapporto precede una modifica della formula e non la segue più:",
      mend: () => "Aggiornalo",
    },
    check: {
      sentence: () => "Il controllo nel foglio non corrisponde più alla formula o alla sua tabella:",
      mend: () => "Rinnova il controllo",
    },
  },
  reported: (done, all) => `Uffici elettorali scrutinati: ${done} su ${all}`,
  partial: (places, n) =>
    places === 1 ? "Un ufficio elettorale è incompleto" : `${n} uffici elettorali sono incompleti`,
  lacks: {
    counts: (cell) => `non ha un risultato in ${cell}.`,
    lists: "non ha una riga per una delle liste.",
    ballots: "non ha un numero di schede.",
    sum: (counted, expected) => `arriva a ${counted}, ma le sue schede danno ${expected}.`,
  },
  ballotsHint:
    "Se le schede comprendono nulle o bianche, indicatele con un'intestazione propria accanto ai voti.",
  notBallots: (title) => (title ? `Non confrontare con «${title}»` : "Non confrontare con queste schede"),
  unchecked: (title) => `Gli uffici non sono confrontati con «${title}», perché nessuno vi corrisponde.`,
  blanks: "Alcune liste non hanno un risultato in un circondario",
  provisional: "Risultato provvisorio",
  inDoubt: "Il conteggio contiene errori: i seggi possono essere errati",
  partly: (places) => `Incompleto: ${places}`,
  byLot: (winners, losers) => `Per sorteggio un seggio è andato a ${winners} e non a ${losers}.`,
  check: {
    counted: "Tutte le cifre sono contate",
    shallow: "Accanto ai voti non è tralasciato nulla. Le celle dietro le loro formule non sono controllate",
    reported: "Uffici elettorali scrutinati:",
    text: "C'è del testo al posto di un numero di voti. Aprite il riquadro Apportion.",
    uncounted:
      "Alcune cifre accanto ai voti non sono contate, o lo sono due volte. Aprite il riquadro Apportion.",
    total: "L'ultima riga o colonna dei voti sembra un totale. Aprite il riquadro Apportion.",
    partial: "Un ufficio elettorale è incompleto. Aprite il riquadro Apportion.",
    fraction: "Un numero di voti non è intero. Aprite il riquadro Apportion.",
    result: "La formula dei seggi manca o mostra un errore. Aprite il riquadro Apportion.",
    error: "Un numero di voti mostra un errore. Aprite il riquadro Apportion.",
  },
};
