import type { Messages } from "../en/messages";
import { grouped } from "../grouped";

const big = (value: number): string => grouped(value, " ");
const count = (n: number, noun: string): string => `${n} ${noun}${n > 1 ? "s" : ""}`;
const ordinal = (n: number): string => (n === 1 ? "1re" : `${n}e`);

export const messages: Messages = {
  and: "et",
  more: (n) => `${n} autres`,
  row: (n) => `${ordinal(n)} ligne`,
  column: (n) => `${ordinal(n)} colonne`,
  inRange: (name, position) => `${name}, ${position} de la plage`,
  list: (n) => `Liste ${n}`,
  item: (n) => `Poste ${n}`,
  candidate: (n) => `Candidature ${n}`,
  nation: "Répartition de tous les sièges",
  district: (n) => `Arrondissement ${n}`,
  alliance: (label) => `Apparentement ${label}`,
  subAlliance: (label) => `Sous-apparentement ${label}`,

  notNumber: (place, found) =>
    `${place} : ${found} n'est pas un nombre. Saisissez un nombre, ou retirez la cellule de la plage si c'est un en-tête.`,
  ambiguous: (place, found) =>
    `${place} : ${found} peut contenir un séparateur décimal ou de milliers. Ajoutez l'option "decimal" avec "." ou ",".`,
  otherDecimal: (place, found) =>
    `${place} : ${found} ne correspond pas à l'option "decimal". Corrigez la cellule ou l'option.`,
  negative: (place, found) => `${place} : ${found} est négatif. Saisissez 0 ou plus.`,
  notWhole: (place, found) => `${place} : ${found} n'est pas un entier. Saisissez un nombre sans décimales.`,
  notPositive: (place, found) =>
    `${place} : ${found} n'est pas supérieur à 0. Saisissez un nombre positif ou retirez l'option.`,
  outOfRange: (place, found) =>
    `${place} : ${found} est trop grand. Saisissez un nombre plus petit ou "none".`,
  notShare: (place, found) => `${place} : ${found} n'est pas une part inférieure à 1 (100%).`,
  asPercent: (value) => `Pour ${value} pour cent, écrivez ${value}%.`,
  asVotes: (value) => `Pour ${count(value, "suffrage")}, utilisez l'option "threshold votes".`,
  notVotes: (place, found) =>
    `${place} : ${found} est moins d'un suffrage. Pour une part, utilisez l'option "threshold".`,
  quorumAsShare: (place, found) =>
    `${place} : attend "either" ou "both", non ${found}. Pour une part minimale, utilisez l'option "threshold" ; pour un nombre minimal, "threshold votes".`,
  zeroTotal: (place) =>
    `${place} : un total nul ou vide ramènerait chaque valeur à 0. Saisissez la somme voulue, même négative, ou retirez l'option.`,
  groupMissing: (place) => `${place} : cette valeur n'a pas de groupe. Saisissez-en un.`,
  unknownGroup: (place, found) =>
    `${place} : ${found} manque dans "groups". Écrivez les deux de la même façon.`,
  groupTotals: (size) => `total : a ${size} cellules. Il faut un nombre, ou deux colonnes : groupe et total.`,
  namesInColumn: (place, found) =>
    `${place} : cette colonne contient des noms comme ${found}. Retirez-la de la plage. Les noms des listes vont dans l'option "names".`,
  namesInRow: (place, found) =>
    `${place} : cette ligne contient des noms comme ${found}. Retirez-la de la plage. Les noms des listes vont dans l'option "names".`,
  notMark: (place, found) =>
    `${place} : ${found} n'est ni oui ni non. VRAI, 1 ou x signifient oui, FAUX ou vide non.`,
  notLabel: (place, found) =>
    `${place} : ${found} n'est pas une désignation. Saisissez un texte ou un nombre, ou laissez la cellule vide.`,
  digits: (place, found, most) => `${place} : ${found} n'est pas admis. Choisissez de -${most} à ${most}.`,
  unreadable: (place, found) => `${place} : contient ${found}. Corrigez d'abord cette cellule.`,
  totalIncluded: (place, found) => `${place} : ${found} est le total des autres. Retirez-le des plages.`,

  ragged: (name) => `${name} : les lignes n'ont pas la même longueur. Choisissez une plage rectangulaire.`,
  oneValue: (name, size) => `${name} : attend une valeur, mais a ${size} cellules.`,
  oneLine: (name, size) => `${name} : attend une colonne ou une ligne, mais a ${size} cellules.`,
  unequalSize: (name, size, other, otherSize) =>
    `${name} : a ${size} cellules, mais ${other} en a ${otherSize}. Choisissez des plages de même taille, avec une valeur par liste.`,
  seatsOfContest: (size) =>
    `seats : un scrutin unique attend un nombre, non ${size} cellules. Pour plusieurs arrondissements, ajoutez l'option "districts".`,
  seatsOfTable: (votes, seats, columns, rows) =>
    `seats : a ${seats} cellules, mais votes en a ${votes}. Il faut une ligne de ${columns} si les arrondissements sont en colonnes, sinon une colonne de ${rows}.`,
  orAddUp: `Si le tableau contient les bureaux de vote d'un seul scrutin, ajoutez l'option "add up".`,
  summedSize: (name, size, lists) =>
    `${name} : a ${size} cellules, mais "add up" donne ${count(lists, "liste")}. Choisissez une ligne ou une colonne avec une valeur par liste.`,
  summedDistricts: `L'option "add up" fait du tableau un seul scrutin ; "districts" ne s'y applique pas. Retirez l'une des deux.`,
  districtTable: (name, size) =>
    `${name} : avec "districts", il faut deux colonnes, l'arrondissement et son nombre, ou ce nombre à côté de chaque liste, non ${size} cellules.`,
  districtTwice: (place, found) =>
    `${place} : l'arrondissement ${found} figure deux fois. N'en gardez qu'un.`,
  districtDiffers: (place, found, district, other) =>
    `${place} : ${district} a ${found} ici, mais ${other} à une ligne précédente. Indiquez le même nombre à toutes ses lignes.`,
  districtWithoutSeats: (place, found) =>
    `${place} : l'arrondissement ${found} manque dans seats. Ajoutez-le, ou écrivez les deux de la même façon.`,
  districtMissing: (place) =>
    `${place} : cette ligne a des suffrages mais pas d'arrondissement. Indiquez-le à chaque ligne.`,
  nameMissing: (place) =>
    `${place} : cette ligne a des suffrages mais pas de nom. Indiquez le parti à chaque ligne.`,
  namesNeeded: `Ajoutez l'option "names", qui indique quelles lignes des arrondissements forment un même parti.`,
  oneForEach: (name, size, areas) =>
    `${name} : a ${size} cellules, mais demande un nombre par ${name === "party seats" ? "parti" : "arrondissement"}, soit ${areas}.`,
  missingFrom: (name, label) =>
    `${name} : ${label} manque. Ajoutez sa ligne, avec 0 ${name === "outstanding" ? "si le dépouillement est terminé" : "s'il n'y en a pas"}.`,
  unknownLabel: (place, found) =>
    `${place} : ${found} ne figure pas auprès des suffrages. Écrivez les deux de la même façon.`,
  nameTwice: (place, found) => `${place} : ${found} figure deux fois. Gardez une seule ligne.`,
  regionMissing: (place) =>
    `${place} : cet arrondissement n'a pas de région. Indiquez-la dans au moins une de ses lignes.`,
  labelMissing: (place) =>
    `${place} : la cellule de cette candidature est vide. Remplissez-la à chaque ligne.`,
  listWithoutSeats: (place, found) =>
    `${place} : la liste ${found} manque dans list_seats. Ajoutez-la, avec 0 si elle n'a pas de siège, ou écrivez les deux de la même façon.`,
  listTwice: (place, found) =>
    `${place} : la liste ${found} figure deux fois. Gardez-en une, ou ajoutez l'option "districts".`,
  listSeats: (size) =>
    `list_seats : a ${size} cellules. Il faut deux colonnes, liste et sièges, ou trois avec "districts" : arrondissement, liste et sièges.`,
  synonyms: {
    names: "noms",
    districts: "arrondissements, circonscriptions",
    "add up": "additionner",
    alliances: "apparentements",
    "sub-alliances": "sous-apparentements",
    threshold: "seuil, seuil électoral",
    "threshold votes": "seuil en voix, quorum en suffrages",
    "national threshold": "seuil national, quorum global",
    exclude: "exclure",
    "first divisor": "premier diviseur",
    divisors: "diviseurs",
    ties: "égalité",
    lots: "tirage au sort",
    language: "langue",
    weighting: "pondération",
    rows: "lignes",
    columns: "colonnes",
    party: "parti",
    order: "ordre",
    votes: "suffrages, voix",
    "largest-remainder": "plus fort reste",
    biproportional: "double proportionnelle, biproportionnelle",
  },
  didYouMean: (name) => `Vouliez-vous dire "${name}" ?`,
  noMethod: (place) => `${place} : la méthode manque. Indiquez son nom entre guillemets, par exemple "Z".`,
  unknownMethod: (place, found) => `${place} : ${found} n'est pas une méthode connue.`,
  notChoice: (name, found, choices) => `${name} : ${found} n'est aucune des valeurs ${choices}.`,
  unknownOption: (found) => `${found} n'est pas une option connue.`,
  optionWithoutName: (found) =>
    `options : ${found} occupe la place d'un nom d'option. Écrivez des paires comme "ties"; "order".`,
  optionRange: (size) =>
    `options : une plage de ${size} cellules occupe la place d'un nom d'option. Faites-la précéder du nom, ou choisissez deux colonnes de noms et de valeurs.`,
  optionWithoutValue: (name) => `L'option "${name}" n'a pas de valeur. Ajoutez-la à sa suite.`,
  optionTwice: (name) => `L'option "${name}" figure deux fois. Retirez-en une.`,
  optionNotFor: (name, target) => `L'option "${name}" ne s'applique pas à ${target}. Retirez-la.`,
  swissOnlyZ: `ties : "swiss" ne s'applique qu'à la méthode Z. Choisissez une autre règle.`,

  wonByDistrict:
    "won : avec plusieurs arrondissements, un tableau de noms demande trois colonnes : arrondissement, nom et sièges.",
  tie: {
    seats: (names, seats) => `Égalité : ${names} ont le même droit à ${count(seats, "siège")}.`,
    units: (names, units) => `Égalité : ${names} ont le même droit à ${count(units, "unité")}.`,
    advice: `Départagez avec les numéros tirés dans l'option "lots", ou avec une règle comme "order" dans "ties".`,
    swissAdvice:
      'Selon la loi, la liste dont la candidature suivante a le plus de suffrages l\'emporte, puis le sort. Donnez-lui le plus petit nombre dans "lots".',
  },

  tooManyCells: (name, limit) =>
    `${name} : dépasse la limite de ${big(limit)} cellules. Choisissez une plage plus petite.`,
  resultTooLarge: (limit) =>
    `Le résultat dépasserait la limite de ${big(limit)} cellules. Choisissez des plages plus petites.`,
  tooManyErrors: "Trop de cellules afficheraient une erreur pour qu'Excel les accepte. La première indique :",
  limits: {
    seats: (limit) => `Les sièges ou le total dépassent la limite de ${big(limit)} (10^12).`,
    "table-cells": (limit) =>
      `Le tableau dépasse la limite de ${big(limit)} cellules de la double proportionnelle et de l'arrondi.`,
    "table-seats": (limit) => `La double proportionnelle dépasse sa limite de ${big(limit)} sièges.`,
    "table-side": (limit) =>
      `Les partis et les arrondissements dépassent tous deux la limite de ${big(limit)} de la double proportionnelle.`,
    "analysis-size": (limit) =>
      `Les marges et les sièges assurés dépassent leur limite de ${Math.sqrt(limit)} listes ayant des suffrages dans un arrondissement, ou jusqu'à ${big(limit / 18)} dans plusieurs petits. Prenez moins de listes.`,
    "analysis-work": (limit) =>
      `Les marges ou les sièges assurés dépassent la limite de ${big(limit)} étapes de calcul. Prenez moins de listes ou d'arrondissements.`,
    "single-steps": (limit) =>
      `Cette règle attribue les sièges un à un et dépasse sa limite : ${big(limit / 200)} sièges, ou au-delà de 200 listes, ${big(limit)} ÷ les listes.`,
    magnitude: (limit) =>
      `Les nombres dépassent ensemble la limite d'environ ${big(limit)}, ou sont trop proches de 0. Changez d'échelle.`,
    "far-apart": (limit) =>
      `Avec des nombres séparés par autant d'ordres de grandeur, la limite est de ${big(limit)} lignes. Mettez les plus petits à 0.`,
    divisors: (limit) =>
      `divisors : dépasse la limite de ${big(limit)} valeurs. Ils sont prolongés par leur dernière différence.`,
    quotients: (limit) => `Le tableau des quotients dépasserait la limite de ${big(limit)} cellules.`,
    "bounded-values": (limit) => `Avec "min" ou "max", la limite est de ${big(limit)} valeurs.`,
    results: (limit) =>
      `Il y a plus de ${big(limit)} résultats équivalents, ce qui est la limite. "ties" avec "fewest" et "most" en donne l'étendue.`,
  },

  problems: {
    "no-votes": "Il n'y a pas encore de suffrages.",
    invalid: (name) => `${name} : la valeur est hors limites.`,
    "district-without-votes":
      "Pas encore de suffrages. La double proportionnelle en exige dans chaque arrondissement.",
    "nobody-admitted": "Aucune liste n'atteint le quorum ; les sièges ne peuvent être pourvus.",
    "all-excluded":
      'Toutes les listes ayant des suffrages sont marquées dans "exclude" ; les sièges ne peuvent être pourvus.',
    "divisors-not-rising":
      'Les diviseurs doivent croître et être au moins deux. Vérifiez "divisors" et "first divisor".',
    "one-contest-only":
      "Cette fonction traite un seul scrutin : une colonne ou une ligne de suffrages, sans arrondissements.",
    "not-biproportional": `En double proportionnelle, les marges et les sièges assurés n'existent pas par liste. Ajoutez "by"; "party" pour obtenir ceux des partis.`,
    "zero-sum": 'La somme des valeurs est 0 ; elles ne peuvent être ramenées à "total".',
    "no-seats": "Il n'y a pas de sièges. Saisissez au moins 1.",
    "lots-twice":
      'Il y a des numéros tirés à la fois dans "ties" et dans "lots". Gardez ceux de "lots", et donnez une règle à "ties" ou retirez-la.',
    "levelling-waits":
      "pas encore de suffrages. Les sièges de compensation en demandent dans chaque arrondissement.",
    "no-seat-cost": `n'a pas de sièges propres ; "placing" ne peut suivre leur coût. Choisissez "votes" ou "share".`,
    "quota-zero":
      "Le quotient s'arrondit à 0. Cette méthode demande des nombres de suffrages, non des parts.",
    "rules-conflict": (rule, other) => `${rule} ne peut être combiné avec ${other}. Retirez l'un des deux.`,
    "rule-needs": (rule, needs) => `${rule} demande l'option ${needs.join(" ou ")}.`,
    "no-room-to-grow": (rule) =>
      `${rule} agrandit l'assemblée, mais "levelling seats" fixe les sièges de chaque arrondissement. Donnez-les en un seul nombre.`,
    "not-foreseeable": (rule) => `Ce chiffre n'existe pas avec ${rule}, car il ne pourrait être garanti.`,
    "no-divisor": (rule) =>
      `Avec ${rule}, aucun diviseur unique ne donne le résultat. APPORTION_EXPLAIN montre chaque étape.`,
    "no-quotients": (rule) =>
      `Avec ${rule}, les sièges ne vont pas aux plus forts quotients d'un seul tableau. APPORTION_EXPLAIN montre chaque étape.`,
    "outside-bounds": (list, rule) => `${list} : ses sièges de ${rule} ne respectent pas "min" et "max".`,
    "party-differs": (list, rule) =>
      `${list} a pour ${rule} une autre valeur que les autres lignes du parti. Saisissez partout la même.`,
    "levelling-unplaced": (parties, seats) =>
      `Pas de solution : pour ${count(seats, "siège")} de ${parties}, aucun arrondissement où ils ont des suffrages n'a encore de siège de compensation.`,
    "won-exceed": (seats, won) =>
      `Les sièges de "won" font ${won}, soit plus que ${count(seats, "siège")}. Ils font partie des sièges ; comptez-les-y.`,
    "bonus-exceeds": (seats, bonus) => `Le "bonus" de ${bonus} dépasse ${count(seats, "siège")}.`,
    "party-seats-differ": (seats, sum) =>
      `Les "party seats" font ${sum}, mais les arrondissements ont ${count(seats, "siège")}.`,
    "majority-impossible": (list) =>
      `Pas de solution : "majority" modifie les sièges de ${list}, et les autres listes ne peuvent le compenser.`,
    "bonus-alone": (list) =>
      `${list} n'obtient que son "bonus", et aucune autre liste ne peut prendre les sièges restants.`,
    "region-differs": (list) =>
      `${list} a une autre région que les autres lignes de son arrondissement. Saisissez partout la même.`,
    "too-few-seats": (seats, lists) =>
      `Trop peu de sièges : cette méthode en donne un à chaque liste ayant des suffrages, mais il y a ${lists} listes et ${count(seats, "siège")}.`,
    "minimums-exceed": (seats, needed) =>
      `Les minimums ("min") font ${needed}, soit plus que ${count(seats, "siège")}.`,
    "maximums-short": (seats, allowed) =>
      `Les maximums ("max") font ${allowed}, soit moins que ${count(seats, "siège")}.`,
    "total-too-low": (total, least) =>
      `Le total ${total} est trop bas : les bornes et la mesure exigent au moins ${least}.`,
    "total-too-high": (total, most) =>
      `Le total ${total} est trop élevé : les bornes et la mesure permettent au plus ${most}.`,
    "quota-overfills": (quota, filled, seats) =>
      `Le quotient ${quota} est trop petit : il donne ${filled} sièges, mais il n'y en a que ${seats}.`,
    "quota-underfills": (quota, filled, seats) =>
      `Le quotient ${quota} est trop grand : il donne ${filled} sièges sur ${seats}, et les restes ne suffisent pas à pourvoir les autres.${quota === 1 ? " Il faut des nombres de suffrages, non des parts." : ""}`,
    "empty-range": (list) => `${list} : aucun nombre n'est admis. Vérifiez "min" et "max".`,
    "sub-alliance-alone": (list) =>
      `${list} a un sous-apparentement mais pas d'apparentement. Indiquez-le dans "alliances".`,
    "party-twice": (list) => `${list} figure deux fois dans cet arrondissement. Additionnez ses lignes.`,
    "infinite-index": (list) =>
      `Cet indice est infini ici : ${list} a des sièges sans suffrages ou, pour Z, moins de sièges que la partie entière de sa part.`,
    "not-convex": (item, units) =>
      `costs, ${item} : non convexe à ${count(units, "unité")}. Aucun pas ne doit coûter moins que le précédent. Vide vaut 0 ; écrivez x pour interdire.`,
    "tied-totals": (parties) =>
      `Égalité : ${parties} ont le même droit dans la répartition supérieure. Départagez-les avant la sous-répartition, avec l'option "ties".`,
    "parties-without-room": (parties, districts, needed, available) =>
      `Pas de solution : il faut ${count(needed, "siège")} à ${parties}, mais les arrondissements concernés (${districts}) n'en offrent que ${available}.`,
    "districts-unfilled": (parties, districts, needed, available) =>
      `Pas de solution : il faut pourvoir ${count(needed, "siège")} à ${districts}, mais les partis qui y ont des suffrages (${parties}) n'en ont que ${available}.`,
    "winners-without-seats": (party, districts, needed, available) =>
      `Pas de solution : selon "district winner", il faut ${count(needed, "siège")} à ${party} (${districts}), dont le total est ${available}.`,
  },

  internal: (detail) => `Le complément a échoué sur ces données. Merci de le signaler : ${detail}`,
};
