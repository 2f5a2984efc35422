import type { CountText } from "../en/count";

export const count: CountText = {
  alert: "Les sièges peuvent être faux : vérifiez le décompte",
  more: (n) => `et ${n} autres`,
  changed: "La feuille vient de changer : rien n'a été écrit. Relisez l'avertissement.",
  cannotMend:
    "Le volet ne peut pas corriger cela seul et n'a rien modifié. Placez la ligne ou la colonne à côté des autres, ou modifiez les plages de la formule.",
  cannotMendSums:
    "Le volet ne peut pas corriger cela seul et n'a rien modifié. Modifiez vos sommes pour qu'elles comptent chaque résultat une fois. Une liste de plus a besoin de sa propre somme, dans les plages de la formule.",
  wouldMove: (cell) =>
    `Les sièges devraient être déplacés, et la formule en ${cell} les perdrait : rien n'a été modifié. Placez la nouvelle ligne ou colonne à côté des autres, ou retirez cette formule et réessayez.`,
  findings: {
    uncounted: {
      sentence: () => "La formule ne compte pas ceci, qui figure pourtant avec les suffrages :",
      mend: () => "Les compter",
      keep: "Ce ne sont pas des suffrages",
    },
    unproven: {
      sentence: () => "Ces chiffres sont nouveaux, et la formule ne les compte pas. S'agit-il de suffrages ?",
      mend: () => "Les compter",
      keep: "Ce ne sont pas des suffrages",
    },
    skipped: {
      sentence: () => "Une somme omet ces suffrages :",
      mend: () => "Étendre la somme",
      keep: "Ce ne sont pas des suffrages",
    },
    twice: { sentence: () => "Les sommes comptent ces suffrages plusieurs fois :" },
    total: {
      sentence: () => "La formule compte un total comme des suffrages :",
      mend: () => "L'omettre",
      keep: "Ce n'est pas un total",
    },
    missed: {
      sentence: (_, meant) => `La somme des suffrages est ${meant}, et non le total en`,
      keep: "L'écart est correct",
    },
    text: {
      sentence: (found) => `« ${found} » n'est pas un nombre de suffrages :`,
      mend: (meant) => `Remplacer par ${meant}`,
    },
    fraction: {
      sentence: () => "Contrairement aux autres, ce nombre de suffrages n'est pas entier :",
      mend: (meant) => `Remplacer par ${meant}`,
      keep: "Les décimales sont voulues",
    },
    numberText: {
      sentence: (found) => `Une somme ignore les nombres stockés comme texte, tels que « ${found} » :`,
      mend: () => "Les convertir en nombres",
    },
    blank: {
      sentence: () => "Ces listes n'ont pas encore de résultat :",
      mend: () => "Elles ont 0 suffrage",
    },
    absent: {
      sentence: () =>
        "Ces cellules sont vides. Le résultat est provisoire, sauf si les listes ne s'y présentent pas :",
      mend: () => "Elles ne s'y présentent pas : saisir 0",
    },
    allianceTypo: {
      sentence: (_, meant) =>
        `Cette liste n'est pas apparentée à celles de « ${meant} », car son libellé s'écrit autrement :`,
      mend: (meant) => `Remplacer par « ${meant} »`,
    },
    alliance: { sentence: () => "Une seule liste porte cet apparentement, qui reste donc sans effet :" },
    staleSums: {
      sentence: () =>
        "Le calcul est manuel, et les sommes que lit la formule sont plus anciennes que les suffrages.",
      mend: () => "Calculer maintenant",
    },
    manual: {
      sentence: () => "Le calcul est manuel : la feuille peut montrer des sièges plus anciens que le volet.",
      mend: () => "Calculer maintenant",
    },
    otherLot: {
      sentence: () => "Cette égalité est tranchée par un tirage fait pour une autre :",
      mend: () => "Tirer à nouveau",
    },
    oldLot: {
      sentence: () =>
        "Ces numéros tranchent une égalité, et rien n'indique pour laquelle ils ont été tirés :",
      mend: () => "Tirer à nouveau",
      keep: "Ils ont été tirés pour celle-ci",
    },
    alarm: {
      sentence: () =>
        "Le contrôle dans la feuille avertit, et le volet n'en voit pas la raison. Cherchez des chiffres égarés autour des suffrages et déplacez-les. Le contrôle est en",
    },
    report: {
      sentence: () => "Ce rapport date d'avant une modification de la formule et ne la suit plus :",
      mend: () => "Le mettre à jour",
    },
    check: {
      sentence: () => "Le contrôle dans la feuille ne correspond plus à la formule ou à son tableau :",
      mend: () => "Renouveler le contrôle",
    },
  },
  reported: (done, all) => `Bureaux dépouillés : ${done} sur ${all}`,
  partial: (places, n) => (places === 1 ? "Un bureau est incomplet" : `${n} bureaux sont incomplets`),
  lacks: {
    counts: (cell) => `n'a pas de résultat en ${cell}.`,
    lists: "n'a pas de ligne pour l'une des listes.",
    ballots: "n'a pas de nombre de bulletins.",
    sum: (counted, expected) => `totalise ${counted}, mais ses bulletins donnent ${expected}.`,
  },
  ballotsHint:
    "Si les bulletins comprennent des nuls ou des blancs, indiquez-les sous leur propre titre à côté des suffrages.",
  notBallots: (title) => (title ? `Ne pas comparer à « ${title} »` : "Ne pas comparer à ces bulletins"),
  unchecked: (title) => `Les bureaux ne sont pas comparés à « ${title} », car aucun n'y correspond.`,
  blanks: "Des listes n'ont pas de résultat dans une circonscription",
  provisional: "Résultat provisoire",
  inDoubt: "Le décompte contient des erreurs : les sièges peuvent être faux",
  partly: (places) => `Incomplet : ${places}`,
  byLot: (winners, losers) => `Le sort a attribué un siège à ${winners} et non à ${losers}.`,
  check: {
    counted: "Tous les chiffres sont comptés",
    shallow:
      "Rien n'est omis à côté des suffrages. Les cellules derrière leurs formules ne sont pas contrôlées",
    reported: "Bureaux dépouillés :",
    text: "Du texte figure à la place d'un nombre de suffrages. Ouvrez le volet Apportion.",
    uncounted: "Des chiffres à côté des suffrages sont omis ou comptés deux fois. Ouvrez le volet Apportion.",
    total: "La dernière ligne ou colonne des suffrages ressemble à un total. Ouvrez le volet Apportion.",
    partial: "Un bureau est incomplet. Ouvrez le volet Apportion.",
    fraction: "Un nombre de suffrages n'est pas entier. Ouvrez le volet Apportion.",
    result: "La formule des sièges manque ou affiche une erreur. Ouvrez le volet Apportion.",
    error: "Un nombre de suffrages affiche une erreur. Ouvrez le volet Apportion.",
  },
};
