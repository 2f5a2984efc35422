import type { PresetsText } from "../en/presets";

export const presets: PresetsText = {
  "ch-national-council": {
    label: "Suisse : Conseil national",
    note: "Chaque canton à part, avec les apparentements et la règle suisse en cas d'égalité. Sans la désignation des élus.",
  },
  "ch-cantons": {
    label: "Suisse : sièges des cantons",
    note: "Les 200 sièges du Conseil national ; la population tient lieu de suffrages. Sans la règle légale en cas de restes égaux.",
  },
  "ch-zurich-city": {
    label: "Zurich : conseil communal",
    note: "Comme en 2018 : 5% dans un arrondissement. Les nombres d'électeurs ne sont arrondis qu'avec la règle Pondération. Sans la désignation des élus.",
  },
  "ch-zurich-canton": {
    label: "Zurich : Grand Conseil",
    note: "Comme en 2019 : 5% dans un arrondissement. Sans quorum cantonal, arrondi des nombres d'électeurs ni désignation des élus.",
  },
  "ch-aargau": {
    label: "Argovie : Grand Conseil",
    note: "Comme en 2020 : 5% dans un district ou 3% dans le canton. Attend des nombres d'électeurs ; pour des suffrages de parti, retirez la pondération. Sans la désignation des élus.",
  },
  "ch-zug": {
    label: "Zoug : Grand Conseil",
    note: "Comme en 2018 : 5% dans une commune ou 3% dans le canton, et un siège pour chaque liste arrivée en tête. Sans la désignation des élus.",
  },
  "ch-grisons": {
    label: "Grisons : Grand Conseil",
    note: "Comme en 2022 : 3% dans le canton, et un siège pour chaque liste arrivée en tête. Sans la désignation des élus.",
  },
  "ch-uri": {
    label: "Uri : Grand Conseil",
    note: "Comme en 2020, pour les communes à la proportionnelle. Sans celles au système majoritaire.",
  },
  "de-bundestag": {
    label: "Allemagne : Bundestag",
    note: "Comme en 2025, selon les secondes voix. Sans les mandats directs ni les exceptions pour les minorités et pour trois mandats directs : donnez le quorum en cellules, avec 0 pour ces partis.",
  },
  "de-bundestag-states": {
    label: "Allemagne : Bundestag, listes des Länder",
    note: "Répartit les sièges de chaque parti entre ses listes : donnez les partis comme arrondissements. Sans les mandats directs.",
  },
  "de-bundestag-2002": {
    label: "Allemagne : Bundestag 2002",
    note: "Au plus fort reste. Sans les mandats excédentaires ni les deux mandats directs d'un parti sous le quorum.",
  },
  "us-house": {
    label: "États-Unis : Chambre",
    note: "Les 435 sièges des États ; la population tient lieu de suffrages. Sans Washington DC ni les territoires.",
  },
  "es-congress": {
    label: "Espagne : Congrès",
    note: "3% dans chaque province, votes blancs compris : gardez-les comme ligne exclue. Sans la répartition des sièges entre les provinces.",
  },
  "pl-sejm": {
    label: "Pologne : Diète",
    note: "5% dans le pays. Sans les 8% des coalitions ni l'exception des minorités : pour cela, donnez le quorum en cellules.",
  },
  "nl-house": {
    label: "Pays-Bas : Seconde Chambre",
    note: "Il faut à une liste les suffrages d'un siège entier. Sans les règles de la majorité absolue et des listes épuisées.",
  },
  "il-knesset": {
    label: "Israël : Knesset",
    note: "Comme en 2022. Donnez les accords sur les restes comme apparentements. Sans la règle des listes épuisées.",
  },
  "se-riksdag": {
    label: "Suède : Riksdag",
    note: "Les totaux nationaux ; excluez une ligne « autres ». Sans les circonscriptions ni leur règle des 12%.",
  },
  "no-storting": {
    label: "Norvège : Storting",
    note: "Les 150 sièges de circonscription : donnez à chacune un siège de moins qu'elle n'en a. Sans les 19 sièges compensatoires.",
  },
  "sk-council": {
    label: "Slovaquie : Conseil national",
    note: "Le quotient de Droop, qui peut dépasser d'un suffrage celui de la loi. Sans les quorums plus élevés des coalitions : pour cela, donnez le quorum en cellules.",
  },
};
