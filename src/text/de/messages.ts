import type { Messages } from "../en/messages";
import { grouped } from "../grouped";

const big = (value: number): string => grouped(value, "'");
const seatCount = (n: number): string => (n === 1 ? "1 Sitz" : `${n} Sitze`);

export const messages: Messages = {
  and: "und",
  more: (n) => `${n} weitere`,
  row: (n) => `${n}. Zeile`,
  column: (n) => `${n}. Spalte`,
  inRange: (name, position) => `${name}, ${position} des Bereichs`,
  list: (n) => `Liste ${n}`,
  item: (n) => `Posten ${n}`,
  candidate: (n) => `Kandidatur ${n}`,
  nation: "Verteilung aller Sitze",
  district: (n) => `Wahlkreis ${n}`,
  alliance: (label) => `Listenverbindung ${label}`,
  subAlliance: (label) => `Unterlistenverbindung ${label}`,

  notNumber: (place, found) =>
    `${place}: ${found} ist keine Zahl. Geben Sie eine Zahl ein, oder nehmen Sie eine Überschrift aus dem Bereich.`,
  ambiguous: (place, found) =>
    `${place}: ${found} kann ein Dezimal- oder ein Tausenderzeichen enthalten. Ergänzen Sie die Option "decimal" mit "." oder ",".`,
  otherDecimal: (place, found) =>
    `${place}: ${found} passt nicht zur Option "decimal". Korrigieren Sie die Zelle oder die Option.`,
  negative: (place, found) => `${place}: ${found} ist negativ. Geben Sie 0 oder mehr ein.`,
  notWhole: (place, found) =>
    `${place}: ${found} ist keine ganze Zahl. Geben Sie eine Zahl ohne Dezimalstellen ein.`,
  notPositive: (place, found) =>
    `${place}: ${found} ist nicht grösser als 0. Geben Sie eine positive Zahl ein, oder entfernen Sie die Option.`,
  outOfRange: (place, found) =>
    `${place}: ${found} ist zu gross. Geben Sie eine kleinere Zahl oder "none" ein.`,
  notShare: (place, found) => `${place}: ${found} ist kein Anteil unter 1 (100%).`,
  asPercent: (value) => `Schreiben Sie ${value}% für ${value} Prozent.`,
  asVotes: (value) => `Für eine Stimmenzahl von ${value} gibt es die Option "threshold votes".`,
  notVotes: (place, found) =>
    `${place}: ${found} ist weniger als eine Stimme. Für einen Anteil gibt es die Option "threshold".`,
  quorumAsShare: (place, found) =>
    `${place}: erwartet "either" oder "both", nicht ${found}. Ein Mindestanteil gehört in die Option "threshold", eine Mindestzahl in "threshold votes".`,
  zeroTotal: (place) =>
    `${place}: Mit dem Total 0 oder einer leeren Zelle würde jeder Wert 0. Geben Sie die gewünschte Summe ein, auch eine negative, oder entfernen Sie die Option.`,
  groupMissing: (place) => `${place}: Dieser Wert hat keine Gruppe. Geben Sie eine ein.`,
  unknownGroup: (place, found) => `${place}: ${found} fehlt in "groups". Schreiben Sie beide gleich.`,
  groupTotals: (size) =>
    `total: hat ${size} Zellen. Erwartet wird eine Zahl oder zwei Spalten: Gruppe und Total.`,
  namesInColumn: (place, found) =>
    `${place}: Diese Spalte enthält Namen wie ${found}. Nehmen Sie sie aus dem Bereich. Die Namen der Listen gehören in die Option "names".`,
  namesInRow: (place, found) =>
    `${place}: Diese Zeile enthält Namen wie ${found}. Nehmen Sie sie aus dem Bereich. Die Namen der Listen gehören in die Option "names".`,
  notMark: (place, found) =>
    `${place}: ${found} ist weder ja noch nein. WAHR, 1 oder x heisst ja, FALSCH oder leer heisst nein.`,
  notLabel: (place, found) =>
    `${place}: ${found} ist keine Bezeichnung. Geben Sie Text oder eine Zahl ein, oder lassen Sie die Zelle leer.`,
  digits: (place, found, most) => `${place}: ${found} ist nicht zulässig. Wählen Sie -${most} bis ${most}.`,
  unreadable: (place, found) => `${place}: enthält ${found}. Korrigieren Sie zuerst diese Zelle.`,
  totalIncluded: (place, found) =>
    `${place}: ${found} ist das Total der übrigen. Nehmen Sie es aus den Bereichen.`,

  ragged: (name) => `${name}: Die Zeilen sind nicht gleich lang. Wählen Sie einen rechteckigen Bereich.`,
  oneValue: (name, size) => `${name}: erwartet einen Wert, hat aber ${size} Zellen.`,
  oneLine: (name, size) => `${name}: erwartet eine Spalte oder eine Zeile, hat aber ${size} Zellen.`,
  unequalSize: (name, size, other, otherSize) =>
    `${name}: hat ${size} Zellen, ${other} aber ${otherSize}. Wählen Sie gleich grosse Bereiche mit einem Wert je Liste.`,
  seatsOfContest: (size) =>
    `seats: Eine einzelne Wahl braucht eine Zahl, nicht ${size} Zellen. Ergänzen Sie für mehrere Wahlkreise die Option "districts".`,
  seatsOfTable: (votes, seats, columns, rows) =>
    `seats: hat ${seats} Zellen, votes aber ${votes}. Nötig ist eine Zeile mit ${columns} Zellen, wenn die Wahlkreise in Spalten stehen, sonst eine Spalte mit ${rows}.`,
  orAddUp: 'Enthält die Tabelle die Wahllokale einer einzelnen Wahl, ergänzen Sie die Option "add up".',
  summedSize: (name, size, lists) =>
    `${name}: hat ${size} Zellen, "add up" ergibt aber ${lists} ${lists === 1 ? "Liste" : "Listen"}. Wählen Sie eine Zeile oder Spalte mit einem Wert je Liste.`,
  summedDistricts:
    'Die Option "add up" macht aus der Tabelle eine einzelne Wahl; "districts" gilt dafür nicht. Entfernen Sie eine der beiden.',
  districtTable: (name, size) =>
    `${name}: braucht mit "districts" zwei Spalten, den Wahlkreis und seine Zahl, oder diese Zahl neben jeder Liste, hat aber ${size} Zellen.`,
  districtTwice: (place, found) =>
    `${place}: Der Wahlkreis ${found} steht zweimal da. Behalten Sie einen Eintrag.`,
  districtDiffers: (place, found, district, other) =>
    `${place}: Für ${district} steht hier ${found}, in einer früheren Zeile aber ${other}. Tragen Sie in allen seinen Zeilen dieselbe Zahl ein.`,
  districtWithoutSeats: (place, found) =>
    `${place}: Der Wahlkreis ${found} fehlt in seats. Ergänzen Sie ihn dort, oder schreiben Sie beide gleich.`,
  districtMissing: (place) =>
    `${place}: Diese Zeile hat Stimmen, aber keinen Wahlkreis. Tragen Sie ihn in jeder Zeile ein.`,
  nameMissing: (place) =>
    `${place}: Diese Zeile hat Stimmen, aber keinen Namen. Tragen Sie die Partei in jeder Zeile ein.`,
  namesNeeded:
    'Ergänzen Sie die Option "names". Sie sagt, welche Zeilen verschiedener Wahlkreise zur selben Partei gehören.',
  oneForEach: (name, size, areas) =>
    `${name}: hat ${size} Zellen, verlangt aber eine Zahl je ${name === "party seats" ? "Partei" : "Wahlkreis"}, insgesamt ${areas}.`,
  missingFrom: (name, label) =>
    `${name}: ${label} fehlt. Ergänzen Sie die Zeile, mit 0, ${name === "outstanding" ? "wenn fertig ausgezählt ist" : "wenn es dort keine gibt"}.`,
  unknownLabel: (place, found) =>
    `${place}: ${found} kommt bei den Stimmen nicht vor. Schreiben Sie beide gleich.`,
  nameTwice: (place, found) => `${place}: ${found} steht zweimal. Behalten Sie eine Zeile.`,
  regionMissing: (place) =>
    `${place}: Dieser Wahlkreis hat keine Region. Tragen Sie sie in mindestens einer seiner Zeilen ein.`,
  labelMissing: (place) =>
    `${place}: Die Zelle dieser Kandidatur ist leer. Füllen Sie sie in jeder Zeile aus.`,
  listWithoutSeats: (place, found) =>
    `${place}: Die Liste ${found} fehlt in list_seats. Ergänzen Sie sie dort, ohne Sitz mit 0, oder schreiben Sie beide gleich.`,
  listTwice: (place, found) =>
    `${place}: Die Liste ${found} steht zweimal. Behalten Sie eine, oder ergänzen Sie die Option "districts".`,
  listSeats: (size) =>
    `list_seats: hat ${size} Zellen. Nötig sind zwei Spalten, Liste und Sitze, mit "districts" drei: Wahlkreis, Liste und Sitze.`,
  synonyms: {
    names: "Namen, Listennamen",
    districts: "Wahlkreise",
    "add up": "zusammenzählen, addieren, summieren",
    alliances: "Listenverbindungen",
    "sub-alliances": "Unterlistenverbindungen",
    threshold: "Sperrklausel, Hürde, Prozenthürde",
    "threshold votes": "Mindeststimmen, Mindeststimmenzahl",
    "national threshold": "Gesamtquorum",
    exclude: "ausschliessen, ausgeschlossen",
    min: "Mindestsitze",
    max: "Höchstsitze",
    "first divisor": "erster Divisor, erster Teiler",
    divisors: "Divisoren",
    ties: "Gleichstand",
    lots: "Los, Lose, Losentscheid",
    decimal: "Dezimalzeichen",
    language: "Sprache",
    weighting: "Gewichtung",
    "district winner": "Majorzbedingung",
    rows: "Zeilen",
    columns: "Spalten",
    party: "Partei, Parteien",
    order: "Reihenfolge",
    votes: "Stimmen",
    both: "beide",
    "largest-remainder": "grösste Reste, größte Reste, Bruchzahlverfahren",
    biproportional: "Doppelproporz, doppelter Pukelsheim",
  },
  didYouMean: (name) => `Meinten Sie "${name}"?`,
  noMethod: (place) =>
    `${place}: Das Verfahren fehlt. Geben Sie seinen Namen in Anführungszeichen an, etwa "Z".`,
  unknownMethod: (place, found) => `${place}: ${found} ist kein bekanntes Verfahren.`,
  notChoice: (name, found, choices) => `${name}: ${found} ist keiner der Werte ${choices}.`,
  unknownOption: (found) => `${found} ist keine bekannte Option.`,
  optionWithoutName: (found) =>
    `options: ${found} steht, wo der Name einer Option hingehört. Schreiben Sie Paare wie "ties"; "order".`,
  optionRange: (size) =>
    `options: Ein Bereich von ${size} Zellen steht, wo der Name einer Option hingehört. Setzen Sie den Namen davor, oder wählen Sie zwei Spalten mit Namen und Werten.`,
  optionWithoutValue: (name) => `Der Option "${name}" fehlt der Wert. Ergänzen Sie ihn dahinter.`,
  optionTwice: (name) => `Die Option "${name}" steht zweimal da. Entfernen Sie eine.`,
  optionNotFor: (name, target) => `Die Option "${name}" gilt nicht für ${target}. Entfernen Sie sie.`,
  swissOnlyZ: 'ties: "swiss" gilt nur für das Verfahren Z. Wählen Sie eine andere Regel.',

  wonByDistrict:
    "won: Bei mehreren Wahlkreisen braucht eine Tabelle mit Namen drei Spalten: Wahlkreis, Name und Sitze.",
  tie: {
    seats: (names, seats) => `Gleichstand: ${names} haben denselben Anspruch auf ${seatCount(seats)}.`,
    units: (names, units) =>
      `Gleichstand: ${names} haben denselben Anspruch auf ${units} ${units === 1 ? "Einheit" : "Einheiten"}.`,
    advice:
      'Entscheiden Sie mit den gezogenen Zahlen in der Option "lots" oder mit einer Regel wie "order" in "ties".',
    swissAdvice:
      'Nach Gesetz gewinnt die Liste, deren nächste Kandidatur mehr Stimmen hat; erst dann entscheidet das Los. Geben Sie ihr in "lots" die kleinste Zahl.',
  },

  tooManyCells: (name, limit) =>
    `${name}: liegt über der Grenze von ${big(limit)} Zellen. Wählen Sie einen kleineren Bereich.`,
  resultTooLarge: (limit) =>
    `Das Ergebnis läge über der Grenze von ${big(limit)} Zellen. Wählen Sie kleinere Bereiche.`,
  tooManyErrors: "Es würden mehr Zellen einen Fehler zeigen, als Excel annimmt. Die erste meldet:",
  limits: {
    seats: (limit) => `Die Sitze oder die Summe liegen über der Grenze von ${big(limit)} (10^12).`,
    "table-cells": (limit) =>
      `Die Tabelle liegt über der Grenze von ${big(limit)} Zellen für Doppelproporz und Rundung.`,
    "table-seats": (limit) => `Der Doppelproporz liegt über seiner Grenze von ${big(limit)} Sitzen.`,
    "table-side": (limit) =>
      `Parteien und Wahlkreise liegen beide über der Grenze des Doppelproporzes von ${big(limit)}.`,
    "analysis-size": (limit) =>
      `Abstände und sichere Sitze liegen über ihrer Grenze von ${Math.sqrt(limit)} Listen mit Stimmen in einem Wahlkreis oder bis zu ${big(limit / 18)} in vielen kleinen. Wählen Sie weniger Listen.`,
    "analysis-work": (limit) =>
      `Abstände oder sichere Sitze liegen über der Grenze von ${big(limit)} Rechenschritten. Wählen Sie weniger Listen oder Wahlkreise.`,
    "single-steps": (limit) =>
      `Diese Regel vergibt Sitze einzeln und ist über ihrer Grenze: ${big(limit / 200)} solche Sitze, bei mehr als 200 Listen ${big(limit)} ÷ Listen.`,
    magnitude: (limit) =>
      `Die Zahlen liegen zusammen über der Grenze von etwa ${big(limit)} oder zu nahe bei 0. Rechnen Sie sie um.`,
    "far-apart": (limit) =>
      `Bei Zahlen, die so viele Grössenordnungen auseinanderliegen, ist die Grenze ${big(limit)} Zeilen. Setzen Sie die kleinsten auf 0.`,
    divisors: (limit) =>
      `divisors: liegt über der Grenze von ${big(limit)} Werten. Sie werden mit ihrer letzten Differenz fortgesetzt.`,
    quotients: (limit) => `Die Tabelle der Quotienten wäre über der Grenze von ${big(limit)} Zellen.`,
    "bounded-values": (limit) => `Mit "min" oder "max" liegt die Grenze bei ${big(limit)} Werten.`,
    results: (limit) =>
      `Es gibt mehr als ${big(limit)} gleich gute Ergebnisse; das ist die Grenze. Ihre Spanne zeigt "ties" mit "fewest" und "most".`,
  },

  problems: {
    "no-votes": "Es gibt noch keine Stimmen.",
    invalid: (name) => `${name}: Der Wert liegt ausserhalb des zulässigen Bereichs.`,
    "district-without-votes": "Noch keine Stimmen. Der Doppelproporz braucht Stimmen aus jedem Wahlkreis.",
    "nobody-admitted": "Keine Liste erreicht das Quorum; die Sitze lassen sich nicht besetzen.",
    "all-excluded": 'Jede Liste mit Stimmen ist in "exclude" markiert; die Sitze lassen sich nicht besetzen.',
    "divisors-not-rising":
      'Die Divisoren müssen steigen, und es braucht mindestens zwei. Prüfen Sie "divisors" und "first divisor".',
    "one-contest-only":
      "Diese Funktion gilt für eine einzelne Wahl: eine Spalte oder Zeile mit Stimmen, ohne Wahlkreise.",
    "not-biproportional":
      'Beim Doppelproporz gibt es Abstände und sichere Sitze nicht für einzelne Listen. Ergänzen Sie "by"; "party", um jene der Parteien zu erhalten.',
    "zero-sum": 'Die Werte ergeben zusammen 0 und lassen sich nicht auf "total" umrechnen.',
    "no-seats": "Es gibt keine Sitze. Geben Sie mindestens 1 ein.",
    "lots-twice":
      'Sowohl "ties" als auch "lots" enthalten Lose. Behalten Sie jene in "lots", und geben Sie "ties" eine Regel oder entfernen Sie es.',
    "levelling-waits": "noch keine Stimmen. Ausgleichssitze brauchen Stimmen aus jedem Wahlkreis.",
    "no-seat-cost":
      'hat keine Wahlkreissitze; "placing" kann sich nicht nach deren Preis richten. Wählen Sie "votes" oder "share".',
    "quota-zero": "Die Quote wird zu 0 gerundet. Dieses Verfahren braucht Stimmenzahlen, keine Anteile.",
    "rules-conflict": (rule, other) =>
      `${rule} lässt sich nicht mit ${other} verbinden. Entfernen Sie eines davon.`,
    "rule-needs": (rule, needs) => `${rule} braucht die Option ${needs.join(" oder ")}.`,
    "no-room-to-grow": (rule) =>
      `${rule} vergrössert den Rat, doch "levelling seats" legt die Sitze jedes Wahlkreises fest. Geben Sie sie als eine Zahl an.`,
    "not-foreseeable": (rule) =>
      `Mit ${rule} gibt es diese Zahl nicht, weil sie sich nicht garantieren liesse.`,
    "no-divisor": (rule) =>
      `Mit ${rule} ergibt kein einzelner Divisor das Ergebnis. APPORTION_EXPLAIN zeigt jede Stufe.`,
    "no-quotients": (rule) =>
      `Mit ${rule} gehen die Sitze nicht an die grössten Quotienten einer einzigen Tabelle. APPORTION_EXPLAIN zeigt jeden Schritt.`,
    "outside-bounds": (list, rule) => `${list}: Die Sitze aus ${rule} passen nicht zu "min" und "max".`,
    "party-differs": (list, rule) =>
      `${list} hat bei ${rule} einen anderen Wert als die übrigen Zeilen der Partei. Tragen Sie überall denselben ein.`,
    "levelling-unplaced": (parties, seats) =>
      `Keine Lösung: Für ${seatCount(seats)} von ${parties} hat kein Wahlkreis, in dem sie Stimmen haben, einen Ausgleichssitz übrig.`,
    "won-exceed": (seats, won) =>
      `Die Sitze in "won" ergeben ${won}, mehr als ${seatCount(seats)}. Sie gehören zu den Sitzen; zählen Sie sie dort mit.`,
    "bonus-exceeds": (seats, bonus) => `Der "bonus" von ${bonus} ist mehr als ${seatCount(seats)}.`,
    "party-seats-differ": (seats, sum) =>
      `Die "party seats" ergeben ${sum}, die Wahlkreise haben aber ${seatCount(seats)}.`,
    "majority-impossible": (list) =>
      `Keine Lösung: "majority" ändert die Sitze von ${list}, und die anderen Listen können das nicht ausgleichen.`,
    "bonus-alone": (list) =>
      `${list} erhält nur den "bonus", und keine andere Liste kann die übrigen Sitze übernehmen.`,
    "region-differs": (list) =>
      `${list} hat eine andere Region als die übrigen Zeilen des Wahlkreises. Tragen Sie überall dieselbe ein.`,
    "too-few-seats": (seats, lists) =>
      `Zu wenige Sitze: Dieses Verfahren gibt jeder Liste mit Stimmen einen Sitz, es sind aber ${lists} Listen und ${seatCount(seats)}.`,
    "minimums-exceed": (seats, needed) =>
      `Die Mindestsitze ("min") ergeben ${needed}, mehr als ${seatCount(seats)}.`,
    "maximums-short": (seats, allowed) =>
      `Die Höchstsitze ("max") ergeben ${allowed}, weniger als ${seatCount(seats)}.`,
    "total-too-low": (total, least) =>
      `Die Summe ${total} ist zu klein: Schranken und Mass lassen nicht weniger als ${least} zu.`,
    "total-too-high": (total, most) =>
      `Die Summe ${total} ist zu gross: Schranken und Mass lassen nicht mehr als ${most} zu.`,
    "quota-overfills": (quota, filled, seats) =>
      `Die Verteilungszahl ${quota} ist zu klein: Sie ergibt ${filled} Sitze, es sind aber nur ${seats}.`,
    "quota-underfills": (quota, filled, seats) =>
      `Die Verteilungszahl ${quota} ist zu gross: Sie ergibt ${filled} von ${seats} Sitzen, und die Reste füllen die übrigen nicht.${quota === 1 ? " Sie braucht Stimmenzahlen, keine Anteile." : ""}`,
    "empty-range": (list) => `${list}: Keine Anzahl ist zulässig. Prüfen Sie "min" und "max".`,
    "sub-alliance-alone": (list) =>
      `${list} gehört zu einer Unterlistenverbindung, aber zu keiner Listenverbindung. Ergänzen Sie diese in "alliances".`,
    "party-twice": (list) => `${list} steht in diesem Wahlkreis zweimal. Zählen Sie die Zeilen zusammen.`,
    "infinite-index": (list) =>
      `Dieser Index ist hier unendlich: ${list} hat Sitze ohne Stimmen oder, bei Z, weniger Sitze als den ganzen Teil des Anspruchs.`,
    "not-convex": (item, units) =>
      `costs, ${item}: nicht konvex bei ${units} Einheiten. Kein Schritt darf weniger kosten als der vorige. Leer zählt als 0; schreiben Sie x für Verbotenes.`,
    "tied-totals": (parties) =>
      `Gleichstand: ${parties} haben in der Oberzuteilung denselben Anspruch. Entscheiden Sie dies vor der Unterzuteilung, mit der Option "ties".`,
    "parties-without-room": (parties, districts, needed, available) =>
      `Keine Lösung. Anspruch von ${parties}: ${seatCount(needed)}; in den Wahlkreisen mit Stimmen (${districts}) sind aber nur ${available} zu haben.`,
    "districts-unfilled": (parties, districts, needed, available) =>
      `Keine Lösung. Zu besetzen in ${districts}: ${seatCount(needed)}; die Parteien mit Stimmen dort (${parties}) haben aber nur ${available}.`,
    "winners-without-seats": (party, districts, needed, available) =>
      `Keine Lösung: Nach "district winner" braucht ${party} ${seatCount(needed)} (${districts}), hat insgesamt aber ${available}.`,
  },

  internal: (detail) => `Das Add-in ist an dieser Eingabe gescheitert. Bitte melden Sie dies: ${detail}`,
};
