import type { Messages } from "../en/messages";
import { grouped } from "../grouped";

const big = (value: number): string => grouped(value, "'");
const seatCount = (n: number): string => (n === 1 ? "1 seggio" : `${n} seggi`);

export const messages: Messages = {
  and: "e",
  more: (n) => `altri ${n}`,
  row: (n) => `${n}ª riga`,
  column: (n) => `${n}ª colonna`,
  inRange: (name, position) => `${name}, ${position} dell'intervallo`,
  list: (n) => `Lista ${n}`,
  item: (n) => `Voce ${n}`,
  candidate: (n) => `Candidatura ${n}`,
  nation: "Ripartizione di tutti i seggi",
  district: (n) => `Circondario ${n}`,
  alliance: (label) => `Congiunzione ${label}`,
  subAlliance: (label) => `Sotto-congiunzione ${label}`,

  notNumber: (place, found) =>
    `${place}: ${found} non è un numero. Inserire un numero, o togliere la cella dall'intervallo se è un'intestazione.`,
  ambiguous: (place, found) =>
    `${place}: ${found} può avere un separatore decimale o delle migliaia. Aggiungere l'opzione "decimal" con "." o ",".`,
  otherDecimal: (place, found) =>
    `${place}: ${found} non corrisponde all'opzione "decimal". Correggere la cella o l'opzione.`,
  negative: (place, found) => `${place}: ${found} è negativo. Inserire 0 o più.`,
  notWhole: (place, found) => `${place}: ${found} non è un numero intero. Inserirne uno senza decimali.`,
  notPositive: (place, found) =>
    `${place}: ${found} non è maggiore di 0. Inserire un numero positivo o togliere l'opzione.`,
  outOfRange: (place, found) => `${place}: ${found} è troppo grande. Inserire un numero minore o "none".`,
  notShare: (place, found) => `${place}: ${found} non è una quota minore di 1 (100%).`,
  asPercent: (value) => `Per il ${value} per cento scrivere ${value}%.`,
  asVotes: (value) => `Per un numero di voti pari a ${value} usare l'opzione "threshold votes".`,
  notVotes: (place, found) =>
    `${place}: ${found} è meno di un voto. Per una quota usare l'opzione "threshold".`,
  quorumAsShare: (place, found) =>
    `${place}: richiede "either" o "both", non ${found}. Per una quota minima usare l'opzione "threshold", per un numero minimo "threshold votes".`,
  zeroTotal: (place) =>
    `${place}: un totale 0 o vuoto porterebbe a 0 ogni valore. Inserire la somma voluta, anche negativa, o togliere l'opzione.`,
  groupMissing: (place) => `${place}: questo valore non ha un gruppo. Inserirne uno.`,
  unknownGroup: (place, found) => `${place}: ${found} manca in "groups". Scriverli allo stesso modo.`,
  groupTotals: (size) => `total: ha ${size} celle. Serve un numero, oppure due colonne: gruppo e totale.`,
  namesInColumn: (place, found) =>
    `${place}: questa colonna contiene nomi come ${found}. Toglierla dall'intervallo. I nomi delle liste vanno nell'opzione "names".`,
  namesInRow: (place, found) =>
    `${place}: questa riga contiene nomi come ${found}. Toglierla dall'intervallo. I nomi delle liste vanno nell'opzione "names".`,
  notMark: (place, found) =>
    `${place}: ${found} non è né sì né no. VERO, 1 o x significano sì, FALSO o vuoto no.`,
  notLabel: (place, found) =>
    `${place}: ${found} non è una sigla. Inserire un testo o un numero, o lasciare vuota la cella.`,
  digits: (place, found, most) => `${place}: ${found} non è ammesso. Scegliere da -${most} a ${most}.`,
  unreadable: (place, found) => `${place}: contiene ${found}. Correggere prima questa cella.`,
  totalIncluded: (place, found) => `${place}: ${found} è il totale degli altri. Toglierlo dagli intervalli.`,

  ragged: (name) => `${name}: le righe non hanno la stessa lunghezza. Scegliere un intervallo rettangolare.`,
  oneValue: (name, size) => `${name}: richiede un valore, ma ha ${size} celle.`,
  oneLine: (name, size) => `${name}: richiede una colonna o una riga, ma ha ${size} celle.`,
  unequalSize: (name, size, other, otherSize) =>
    `${name}: ha ${size} celle, ma ${other} ne ha ${otherSize}. Scegliere intervalli uguali, con un valore per lista.`,
  seatsOfContest: (size) =>
    `seats: una singola elezione richiede un numero, non ${size} celle. Per più circondari aggiungere l'opzione "districts".`,
  seatsOfTable: (votes, seats, columns, rows) =>
    `seats: ha ${seats} celle, ma votes ne ha ${votes}. Serve una riga di ${columns} se i circondari sono in colonna, altrimenti una colonna di ${rows}.`,
  orAddUp: `Se la tabella contiene gli uffici elettorali di una sola elezione, aggiungere l'opzione "add up".`,
  summedSize: (name, size, lists) =>
    `${name}: ha ${size} celle, ma "add up" dà ${lists} ${lists === 1 ? "lista" : "liste"}. Scegliere una riga o una colonna con un valore per lista.`,
  summedDistricts: `L'opzione "add up" fa della tabella una sola elezione; "districts" non si applica. Togliere una delle due.`,
  districtTable: (name, size) =>
    `${name}: con "districts" richiede due colonne, il circondario e il suo numero, o quel numero accanto a ogni lista, ma ha ${size} celle.`,
  districtTwice: (place, found) => `${place}: il circondario ${found} compare due volte. Tenerne uno.`,
  districtDiffers: (place, found, district, other) =>
    `${place}: ${district} ha ${found} qui, ma ${other} in una riga precedente. Indicare lo stesso numero in tutte le sue righe.`,
  districtWithoutSeats: (place, found) =>
    `${place}: il circondario ${found} manca in seats. Aggiungerlo, o scriverli allo stesso modo.`,
  districtMissing: (place) => `${place}: questa riga ha voti ma nessun circondario. Indicarlo in ogni riga.`,
  nameMissing: (place) => `${place}: questa riga ha voti ma nessun nome. Indicare il partito in ogni riga.`,
  namesNeeded: `Aggiungere l'opzione "names", che indica quali righe dei circondari formano uno stesso partito.`,
  oneForEach: (name, size, areas) =>
    `${name}: ha ${size} celle, ma richiede un numero per ${name === "party seats" ? "partito" : "circondario"}, ${areas} in tutto.`,
  missingFrom: (name, label) =>
    `${name}: manca ${label}. Aggiungere la riga, con 0 ${name === "outstanding" ? "se lo spoglio è concluso" : "se non ve ne sono"}.`,
  unknownLabel: (place, found) =>
    `${place}: ${found} non figura accanto ai voti. Scriverli allo stesso modo.`,
  nameTwice: (place, found) => `${place}: ${found} figura due volte. Tenere una sola riga.`,
  regionMissing: (place) =>
    `${place}: questo circondario non ha una regione. Indicarla in almeno una delle sue righe.`,
  labelMissing: (place) => `${place}: la cella di questa candidatura è vuota. Compilarla in ogni riga.`,
  listWithoutSeats: (place, found) =>
    `${place}: la lista ${found} manca in list_seats. Aggiungerla, con 0 se non ha seggi, o scriverle allo stesso modo.`,
  listTwice: (place, found) =>
    `${place}: la lista ${found} figura due volte. Tenerne una, o aggiungere l'opzione "districts".`,
  listSeats: (size) =>
    `list_seats: ha ${size} celle. Servono due colonne, lista e seggi, o tre con "districts": circondario, lista e seggi.`,
  synonyms: {
    names: "nomi",
    districts: "circondari, circoscrizioni",
    "add up": "sommare",
    alliances: "congiunzioni",
    "sub-alliances": "sotto-congiunzioni",
    threshold: "soglia, sbarramento, soglia di sbarramento",
    "threshold votes": "soglia in voti, quorum in voti",
    "national threshold": "soglia nazionale, quorum complessivo",
    exclude: "escludere",
    min: "minimo",
    max: "massimo",
    "first divisor": "primo divisore",
    divisors: "divisori",
    ties: "parità",
    lots: "sorteggio",
    language: "lingua",
    weighting: "ponderazione",
    rows: "righe",
    columns: "colonne",
    party: "partito",
    order: "ordine",
    votes: "voti",
    "largest-remainder": "resti maggiori, più alti resti",
    biproportional: "doppio proporzionale",
  },
  didYouMean: (name) => `Forse si intendeva "${name}"?`,
  noMethod: (place) => `${place}: manca il metodo. Indicarne il nome tra virgolette, per esempio "Z".`,
  unknownMethod: (place, found) => `${place}: ${found} non è un metodo noto.`,
  notChoice: (name, found, choices) => `${name}: ${found} non è uno dei valori ${choices}.`,
  unknownOption: (found) => `${found} non è un'opzione nota.`,
  optionWithoutName: (found) =>
    `options: ${found} sta al posto del nome di un'opzione. Scrivere coppie come "ties"; "order".`,
  optionRange: (size) =>
    `options: un intervallo di ${size} celle sta al posto del nome di un'opzione. Anteporre il nome, o scegliere due colonne di nomi e valori.`,
  optionWithoutValue: (name) => `L'opzione "${name}" non ha un valore. Aggiungerlo dopo il nome.`,
  optionTwice: (name) => `L'opzione "${name}" compare due volte. Toglierne una.`,
  optionNotFor: (name, target) => `L'opzione "${name}" non si applica a ${target}. Toglierla.`,
  swissOnlyZ: `ties: "swiss" vale solo per il metodo Z. Scegliere un'altra regola.`,

  wonByDistrict:
    "won: con più circondari, una tabella di nomi richiede tre colonne: circondario, nome e seggi.",
  tie: {
    seats: (names, seats) => `Parità: ${names} hanno lo stesso diritto a ${seatCount(seats)}.`,
    units: (names, units) => `Parità: ${names} hanno lo stesso diritto a ${units} unità.`,
    advice: `Decidere con i numeri sorteggiati nell'opzione "lots", o con una regola come "order" in "ties".`,
    swissAdvice:
      'Per legge vince la lista la cui candidatura successiva ha più voti, e solo poi il sorteggio. Darle il numero più basso in "lots".',
  },

  tooManyCells: (name, limit) =>
    `${name}: supera il limite di ${big(limit)} celle. Scegliere un intervallo più piccolo.`,
  resultTooLarge: (limit) =>
    `Il risultato supererebbe il limite di ${big(limit)} celle. Scegliere intervalli più piccoli.`,
  tooManyErrors: "Troppe celle mostrerebbero un errore perché Excel le accetti. La prima indica:",
  limits: {
    seats: (limit) => `I seggi o il totale superano il limite di ${big(limit)} (10^12).`,
    "table-cells": (limit) =>
      `La tabella supera il limite di ${big(limit)} celle del doppio proporzionale e dell'arrotondamento.`,
    "table-seats": (limit) => `Il doppio proporzionale supera il suo limite di ${big(limit)} seggi.`,
    "table-side": (limit) =>
      `Partiti e circondari superano entrambi il limite di ${big(limit)} del doppio proporzionale.`,
    "analysis-size": (limit) =>
      `Margini e seggi sicuri superano il limite di ${Math.sqrt(limit)} liste con voti in un circondario, o fino a ${big(limit / 18)} in molti piccoli. Scegliere meno liste.`,
    "analysis-work": (limit) =>
      `Margini o seggi sicuri superano il limite di ${big(limit)} passi di calcolo. Scegliere meno liste o circondari.`,
    "single-steps": (limit) =>
      `Questa regola assegna i seggi uno alla volta e supera il suo limite: ${big(limit / 200)} seggi o, oltre le 200 liste, ${big(limit)} ÷ le liste.`,
    magnitude: (limit) =>
      `I numeri superano insieme il limite di circa ${big(limit)}, o sono troppo vicini a 0. Cambiare scala.`,
    "far-apart": (limit) =>
      `Con numeri distanti così tanti ordini di grandezza il limite è di ${big(limit)} righe. Porre a 0 i più piccoli.`,
    divisors: (limit) =>
      `divisors: supera il limite di ${big(limit)} valori. Sono proseguiti con la loro ultima differenza.`,
    quotients: (limit) => `La tabella dei quozienti supererebbe il limite di ${big(limit)} celle.`,
    "bounded-values": (limit) => `Con "min" o "max" il limite è di ${big(limit)} valori.`,
    results: (limit) =>
      `I risultati equivalenti sono più di ${big(limit)}, che è il limite. "ties" con "fewest" e "most" ne dà gli estremi.`,
  },

  problems: {
    "no-votes": "Non ci sono ancora voti.",
    invalid: (name) => `${name}: il valore è fuori dai limiti.`,
    "district-without-votes":
      "Ancora nessun voto. Il doppio proporzionale richiede voti in ogni circondario.",
    "nobody-admitted": "Nessuna lista raggiunge il quorum; i seggi non possono essere assegnati.",
    "all-excluded":
      'Tutte le liste con voti sono segnate in "exclude"; i seggi non possono essere assegnati.',
    "divisors-not-rising":
      'I divisori devono crescere ed essere almeno due. Verificare "divisors" e "first divisor".',
    "one-contest-only":
      "Questa funzione tratta una sola elezione: una colonna o riga di voti, senza circondari.",
    "not-biproportional":
      'Con il doppio proporzionale, margini e seggi sicuri non sono disponibili per le singole liste. Aggiungere "by"; "party" per avere quelli dei partiti.',
    "zero-sum": 'La somma dei valori è 0; non possono essere riportati a "total".',
    "no-seats": "Non ci sono seggi. Inserire almeno 1.",
    "lots-twice":
      'Ci sono numeri sorteggiati sia in "ties" sia in "lots". Tenere quelli di "lots", e dare una regola a "ties" o toglierla.',
    "levelling-waits": "ancora nessun voto. I seggi di compensazione richiedono voti in ogni circondario.",
    "no-seat-cost": 'non ha seggi propri; "placing" non può seguirne il costo. Scegliere "votes" o "share".',
    "quota-zero": "Il quoziente si arrotonda a 0. Questo metodo richiede numeri di voti, non quote.",
    "rules-conflict": (rule, other) => `${rule} non si può combinare con ${other}. Toglierne uno.`,
    "rule-needs": (rule, needs) => `${rule} richiede l'opzione ${needs.join(" o ")}.`,
    "no-room-to-grow": (rule) =>
      `${rule} allarga l'assemblea, ma "levelling seats" fissa i seggi di ogni circondario. Indicarli con un solo numero.`,
    "not-foreseeable": (rule) =>
      `Con ${rule} questo dato non è disponibile, perché non potrebbe essere garantito.`,
    "no-divisor": (rule) =>
      `Con ${rule} nessun divisore unico dà il risultato. APPORTION_EXPLAIN mostra ogni fase.`,
    "no-quotients": (rule) =>
      `Con ${rule} i seggi non vanno ai quozienti più alti di una sola tabella. APPORTION_EXPLAIN mostra ogni passo.`,
    "outside-bounds": (list, rule) => `${list}: i seggi da ${rule} non rispettano "min" e "max".`,
    "party-differs": (list, rule) =>
      `${list} ha per ${rule} un valore diverso dalle altre righe del partito. Inserire ovunque lo stesso.`,
    "levelling-unplaced": (parties, seats) =>
      `Nessuna soluzione: per ${seatCount(seats)} di ${parties}, nessun circondario in cui hanno voti ha ancora un seggio di compensazione.`,
    "won-exceed": (seats, won) =>
      `I seggi in "won" sommano a ${won}, più di ${seatCount(seats)}. Fanno parte dei seggi; includerli lì.`,
    "bonus-exceeds": (seats, bonus) => `Il "bonus" di ${bonus} supera ${seatCount(seats)}.`,
    "party-seats-differ": (seats, sum) =>
      `I "party seats" sommano a ${sum}, ma i circondari hanno ${seatCount(seats)}.`,
    "majority-impossible": (list) =>
      `Nessuna soluzione: "majority" cambia i seggi di ${list}, e le altre liste non possono compensarlo.`,
    "bonus-alone": (list) =>
      `${list} ottiene solo il "bonus", e nessun'altra lista può prendere i seggi restanti.`,
    "region-differs": (list) =>
      `${list} ha una regione diversa dalle altre righe del suo circondario. Inserire ovunque la stessa.`,
    "too-few-seats": (seats, lists) =>
      `Troppo pochi seggi: questo metodo ne dà uno a ogni lista con voti, ma ci sono ${lists} liste e ${seatCount(seats)}.`,
    "minimums-exceed": (seats, needed) => `I minimi ("min") sommano a ${needed}, più di ${seatCount(seats)}.`,
    "maximums-short": (seats, allowed) =>
      `I massimi ("max") sommano a ${allowed}, meno di ${seatCount(seats)}.`,
    "total-too-low": (total, least) =>
      `Il totale ${total} è troppo basso: i limiti e la misura richiedono almeno ${least}.`,
    "total-too-high": (total, most) =>
      `Il totale ${total} è troppo alto: i limiti e la misura consentono al massimo ${most}.`,
    "quota-overfills": (quota, filled, seats) =>
      `Il quoziente ${quota} è troppo piccolo: dà ${filled} seggi, ma ce ne sono solo ${seats}.`,
    "quota-underfills": (quota, filled, seats) =>
      `Il quoziente ${quota} è troppo grande: dà ${filled} seggi su ${seats} e i resti non bastano per gli altri.${quota === 1 ? " Servono numeri di voti, non quote." : ""}`,
    "empty-range": (list) => `${list}: nessun numero è ammesso. Verificare "min" e "max".`,
    "sub-alliance-alone": (list) =>
      `${list} ha una sotto-congiunzione ma nessuna congiunzione. Indicarla in "alliances".`,
    "party-twice": (list) => `${list} compare due volte in questo circondario. Sommare le sue righe.`,
    "infinite-index": (list) =>
      `Qui l'indice è infinito: ${list} ha seggi senza voti o, per Z, meno seggi della parte intera della sua quota.`,
    "not-convex": (item, units) =>
      `costs, ${item}: non convesso a ${units} unità. Nessun passo può costare meno del precedente. Vuoto vale 0; scrivere x dove è vietato.`,
    "tied-totals": (parties) =>
      `Parità: ${parties} hanno lo stesso diritto nella ripartizione superiore. Decidere prima della sottoripartizione, con l'opzione "ties".`,
    "parties-without-room": (parties, districts, needed, available) =>
      `Nessuna soluzione: il diritto di ${parties} è di ${seatCount(needed)}, ma i circondari con voti (${districts}) ne offrono solo ${available}.`,
    "districts-unfilled": (parties, districts, needed, available) =>
      `Nessuna soluzione: a ${districts} occorre assegnare ${seatCount(needed)}, ma i partiti con voti lì (${parties}) ne hanno solo ${available}.`,
    "winners-without-seats": (party, districts, needed, available) =>
      `Nessuna soluzione: secondo "district winner" ${party} deve avere ${seatCount(needed)} (${districts}), ma il suo totale è ${available}.`,
  },

  internal: (detail) =>
    `Il componente aggiuntivo ha fallito su questi dati. Si prega di segnalarlo: ${detail}`,
};
