import type { CountText } from "../en/count";

export const count: CountText = {
  alert: "Die Sitze können falsch sein: Zählung prüfen",
  more: (n) => `und ${n} weitere`,
  changed:
    "Das Blatt hat sich soeben geändert, daher wurde nichts geschrieben. Lesen Sie den Hinweis nochmals.",
  cannotMend:
    "Das lässt sich nicht automatisch beheben, und es wurde nichts geändert. Verschieben Sie die Zeile oder Spalte zu den übrigen, oder ändern Sie die Bereiche der Formel unter Einrichten.",
  cannotMendSums:
    "Das lässt sich nicht automatisch beheben, und es wurde nichts geändert. Ändern Sie Ihre Summen so, dass sie jede Stimmenzahl einmal enthalten. Eine weitere Liste braucht eine eigene Summe, innerhalb der Bereiche der Formel unter Einrichten.",
  wouldMove: (cell) =>
    `Die Sitze müssten an eine andere Stelle, und die Formel in ${cell} verlöre sie. Daher wurde nichts geändert. Verschieben Sie die neue Zeile oder Spalte zu den übrigen, oder entfernen Sie jene Formel und versuchen Sie es nochmals.`,
  findings: {
    uncounted: {
      sentence: () => "Die Formel zählt dies nicht mit, obwohl es bei den Stimmen steht:",
      mend: () => "Mitzählen",
      keep: "Das sind keine Stimmen",
    },
    unproven: {
      sentence: () => "Diese Zahlen sind neu, und die Formel zählt sie nicht mit. Sind es Stimmen?",
      mend: () => "Mitzählen",
      keep: "Das sind keine Stimmen",
    },
    skipped: {
      sentence: () => "Eine Summe lässt diese Stimmenzahlen aus:",
      mend: () => "Summe erweitern",
      keep: "Das sind keine Stimmen",
    },
    twice: { sentence: () => "Die Summen zählen diese Stimmenzahlen mehrfach:" },
    total: {
      sentence: () => "Die Formel zählt ein Total wie Stimmen mit:",
      mend: () => "Weglassen",
      keep: "Das ist kein Total",
    },
    missed: {
      sentence: (_, meant) => `Die Stimmen ergeben zusammen ${meant} und damit nicht das Total in`,
      keep: "Die Abweichung ist richtig",
    },
    text: { sentence: (found) => `«${found}» ist keine Stimmenzahl:`, mend: (meant) => `In ${meant} ändern` },
    fraction: {
      sentence: () => "Diese Stimmenzahl ist anders als die übrigen keine ganze Zahl:",
      mend: (meant) => `In ${meant} ändern`,
      keep: "Nachkommastellen sind richtig",
    },
    numberText: {
      sentence: (found) => `Eine Summe übergeht Zahlen, die als Text gespeichert sind, wie «${found}»:`,
      mend: () => "In Zahlen umwandeln",
    },
    blank: {
      sentence: () => "Diese Listen haben noch keine Stimmenzahl:",
      mend: () => "Sie haben 0 Stimmen",
    },
    absent: {
      sentence: () =>
        "Hier fehlen Stimmenzahlen. Das Ergebnis ist vorläufig, ausser die Listen treten dort nicht an:",
      mend: () => "Sie treten nicht an: 0 eintragen",
    },
    allianceTypo: {
      sentence: (_, meant) =>
        `Diese Liste ist nicht mit denen von «${meant}» verbunden, weil die Bezeichnung anders geschrieben ist:`,
      mend: (meant) => `In «${meant}» ändern`,
    },
    alliance: { sentence: () => "Nur eine Liste trägt diese Listenverbindung, daher bewirkt sie nichts:" },
    staleSums: {
      sentence: () =>
        "Die Berechnung steht auf manuell, und die Summen der Formel sind älter als die Stimmenzahlen.",
      mend: () => "Jetzt berechnen",
    },
    manual: {
      sentence: () =>
        "Die Berechnung steht auf manuell. Das Blatt kann daher ältere Sitze zeigen als diese Ansicht.",
      mend: () => "Jetzt berechnen",
    },
    otherLot: {
      sentence: () => "Diesen Gleichstand entscheidet ein Los, das für einen anderen gezogen wurde:",
      mend: () => "Neu auslosen",
    },
    oldLot: {
      sentence: () =>
        "Diese Zahlen entscheiden einen Gleichstand, und nichts sagt, für welchen sie gezogen wurden:",
      mend: () => "Neu auslosen",
      keep: "Sie wurden für diesen gezogen",
    },
    alarm: {
      sentence: () =>
        "Die Kontrolle im Blatt warnt, und der Grund ist nicht zu erkennen. Suchen Sie rund um die Stimmen nach verirrten Zahlen und verschieben Sie diese. Die Kontrolle steht in",
    },
    report: {
      sentence: () => "Dieser Bericht entstand vor einer Änderung der Formel und folgt ihr nicht mehr:",
      mend: () => "Nachführen",
    },
    check: {
      sentence: () => "Die Kontrolle im Blatt passt nicht mehr zur Formel oder zu ihrer Tabelle:",
      mend: () => "Kontrolle erneuern",
    },
  },
  reported: (done, all) => `${done} von ${all} Wahlbüros ausgezählt`,
  partial: (places, n) =>
    places === 1 ? "Ein Wahlbüro ist unvollständig" : `${n} Wahlbüros sind unvollständig`,
  lacks: {
    counts: (cell) => `hat in ${cell} keine Stimmenzahl.`,
    lists: "hat für eine der Listen keine Zeile.",
    ballots: "hat keine Zahl der Wahlzettel.",
    sum: (counted, expected) => `ergibt ${counted}, nach den Wahlzetteln müssten es ${expected} sein.`,
  },
  ballotsHint:
    "Enthalten die Wahlzettel ungültige oder leere, so führen Sie diese mit eigener Überschrift neben den Stimmen.",
  notBallots: (title) =>
    title ? `Nicht mit «${title}» abgleichen` : "Nicht mit diesen Wahlzetteln abgleichen",
  unchecked: (title) => `Die Wahlbüros werden nicht mit «${title}» abgeglichen, da keines diese Zahl ergibt.`,
  blanks: "Einigen Listen fehlt in einem Wahlkreis die Stimmenzahl",
  provisional: "Zwischenergebnis",
  inDoubt: "Die Zählung enthält Fehler, die Sitze können falsch sein",
  partly: (places) => `Unvollständig: ${places}`,
  byLot: (winners, losers) => `Durch das Los ging ein Sitz an ${winners} und nicht an ${losers}.`,
  check: {
    counted: "Alle Zahlen sind mitgezählt",
    shallow: "Neben den Stimmen ist nichts ausgelassen. Die Zellen hinter ihren Formeln sind nicht geprüft",
    reported: "Ausgezählte Wahlbüros:",
    text: "Wo eine Stimmenzahl hingehört, steht Text. Öffnen Sie Apportion.",
    uncounted: "Zahlen neben den Stimmen werden nicht oder doppelt gezählt. Öffnen Sie Apportion.",
    total: "Die letzte Zeile oder Spalte der Stimmen sieht aus wie ein Total. Öffnen Sie Apportion.",
    partial: "Ein Wahlbüro ist unvollständig. Öffnen Sie Apportion.",
    fraction: "Eine Stimmenzahl ist keine ganze Zahl. Öffnen Sie Apportion.",
    result: "Die Formel für die Sitze fehlt oder zeigt einen Fehler. Öffnen Sie Apportion.",
    error: "Eine Stimmenzahl zeigt einen Fehler. Öffnen Sie Apportion.",
  },
};
