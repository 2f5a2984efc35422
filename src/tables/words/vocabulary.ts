/**
 * The words by which tables name their rows and columns, as patterns for one word in lower case. Accents do not
 * count. A word that is also common in the names of parties ("Forza", "Wähler", "Change") stands in an `alone`
 * pattern, which must be the whole label.
 */
const VALID = `gue?ltige[nr]? gue?ltig valid valables exprimes valid[ieos] validos valabile? geldige?
  godkjente giltiga gyldige hyvaksytyt kehtiva\\w+ derig\\w+ galiojan\\w+ wazn\\w+ platn\\w+ vazec\\w+ veljavn\\w+
  ervenyes gecerli sah vlefshme деиствител\\S+ важе[чћ]\\S+ εγκυρα כשרים 有[効效]\\S* 유효\\S*`;

const BALLOTS = `wahlende stimmende votants votanti votantes \\w*zettel ballots bulletins schede \\w*biljetten
  stemmesedler kart[y]? biuleten\\w+ obalky listic\\w+ glasovnic\\w* бюлет\\S+ бюллетен\\S+ ψηφισαντες מצביעים`;

export const VOCABULARY = {
  votes: {
    word: `votes? voix suffrages? voti(lista)? suffragi votos? vots voturi votacion votacao \\w*stimmen stimmenzahl \\w*stemmer
      \\w*stemmen roster glosy glosow hlasy hlasu hlasov glasov[ai]? aanet aania aanimaara szavazat\\w* haal[ie]\\w* balsa[i]?
      balsu balsis atkvaedi oy oylar suara vota голос(а|ов|и|ів) глас(а|ове|ови|ова) ψηφοι קולות 得票\\S* 득표수
      wahlerzahl ergebnis results? resultats? risultat[oi]`,
  },
  population: {
    word: `\\w*bevolkerung \\w*einwohner\\w* population popolazione poblacion habitants abitanti inhabitants
      inwoners innbyggere residents`,
  },
  /** Votes of one sort, which stand beside their sum or beside another sort. */
  sort: {
    word: `brief\\w* urnen?\\w* postal mail absentee early advance provisional person kandidatenstimmen zusatzstimmen
      direktstimmen erststimmen? zweitstimmen? nominatifs complementaires correspondance corrispondenza forhand\\w* valgting\\w*
      vorperiode previous prev precedente?s? vorwahl`,
  },
  /** Of several sorts of votes, those that share out the seats. */
  decisive: {
    word: "zweitstimmen? partei(en)?stimmen listenstimmen landesstimmen landesliste",
    alone: "(party|list|second)\\s(votes?|list)",
  },
  former: { word: "vorp\\w* previous prev precedente?s? vorwahl last letzte\\w* bisher anterior" },
  seats: {
    word: `seats? sitze sitzzahl sitzanspruch sitzverteilung \\w+sitze \\w*mandate[rn]? mandates mandat[aiesyu] mandatow
      mandatov mandatos mandatum\\w* mandatszahl sieges seggi escanos escons zetels? diputados deputados concejales
      elus eletti gewahlte magnitude abgeordnete representatives paik(at|koja) kresla vekil milletvekili kursi
      мандат\\S* εδρες 議席\\S* 의석\\S*`,
    alone: "sitz mandat siege seggio members councillors",
  },
  levelling: {
    word: `utjevning\\w* utjamning\\w* tillaeg\\w* ausgleich\\w* uberhang\\w* levell?ing overhang compensat\\w+ adjustment`,
  },
  share: {
    word: `% \\w*prozent\\w* proz percent\\w* perc pct \\w*anteile? shares? \\w+starke pourcent\\w* pro[sc]ent\\w* oppslutning
      (stemme|rost)?andel porcentaje taux podiel podil odstotek szazalek osuus orani? процент\\S* ποσοστο \\S*率 \\S*율`,
    alone: "starke force forza part quote",
  },
  change: {
    word: "± δ diff differenz difference differenza veranderung endring variation variazione",
  },
  total: {
    word: `\\w*total[eit]? totaux totales totaal totalen \\w*summe sum summa somme somma suma gesamt(zahl|stimmen|ergebnis)?
      insgesamt zusammen razem ogolem celkem spolu yhteensa osszesen ukupno skupaj toplam kokku viso kopa ialt samtals
      jumlah gjithsej guztira итого всего общо укупно вкупно συνολο סהכ 合計 総計 總計 합계 σ ∑ ${VALID}`,
    alone: "i\\salt all alle tous tutti ensemble overall 計 계 總\\s計",
  },
  /** Of the totals, that over the lists. */
  valid: { word: VALID },
  statistic: {
    word: `\\w*berechtigte? \\w*berettig\\w+ \\w*berattig\\w+ \\w*gerechtigden eligible electorate registered enrolled inscrits
      iscritti aventi inscritos eleitores electores alegatori inscrisi uprawni\\w+ volici[u]? biraca? secmen
      aanioikeut\\w+ valasztopolgar\\w* rinkeju избирател\\S+ бирача? εγγεγραμμενοι 有権者\\S* 選舉人數\\S* 선거인수
      turnout (wahl|stimm)?beteiligung affluenza opkomst \\w*deltakelse valdeltagande frekwencja ucast udelezba
      abstencao abstentions? abstencion\\w* abstencio nichtwahler 기권수 \\w*divisore? diviseurs?
      \\w*quotient quoziente verteilungszahl wahlzahl kiesdeler quorum threshold \\w*hurde sperrklausel outstanding
      ausstehende? davon darunter dont ausgezahlte? ${BALLOTS}`,
    alone: `wa[e]?hler voters electors electeurs elettori censo? participation partecipazione participacion? quota stand
      updated datum date zeit time uhrzeit rest\\sstimmen remainder majority mehrheit absolutes\\smehr counted
      reported of\\swhich.* di\\scui.* lat(itude)? lon(gitude)?`,
  },
  /** Over a row of headings, this only says that they are parts of a total. */
  part: { alone: "davon darunter dont of\\swhich di\\scui" },
  /** Of the statistics, those that the votes add up to, and those that are taken off them first. */
  ballots: { word: BALLOTS, alone: "wahler voters" },
  invalid: {
    word: `invalid\\w* ungue?ltige[nr]? ungue?ltig nuls null?[ei] nulos anulados? nule spoilt spoiled rejected informal ongeldige?
      ugyldige forkastede ogiltiga ogild\\w* hylatyt mitatoidyt kehtetud nederig\\w+ negalioja\\w* niewazn\\w+ neplatn\\w+
      nevaze\\w+ neveljavn\\w+ ervenytelen no\\s(marc|registr)ados sin\\smarca gecersiz tidak\\ssah pavlefshme baliogabe\\w*
      недеи\\S+ невалидн\\S+ неваже[чћ]\\S+ ακυρα פסולים 無[効效]\\S* 무효\\S* անվավեր ბათილი`,
    alone: "void nul",
  },
  blank: {
    word: "leerstimmen blankostimmen votos?\\s(e[nm]\\s)?b[lr]ancos? blancs λευκα blanco\\s?stem\\w+",
    alone: `(e[nm]\\s)?(blanks?|blank[ea]|blancs?|blancos?|bianch[ei]|brancos?|leere?|leere\\s(linien|\\w*zettel)|tyhjat)
      zuriak audir nota npn none\\sof.* against\\sall против?\\sвс\\S+ не\\sподкрепям.*`,
  },
  others: {
    word: "vereinzelte",
    alone: `(all\\sother|others?|ubrige|sonstige|andere|diverse|autres?|divers|eparses|altr[ie]s?|otros|otras|outros|overige?|andre|ovriga|inne|ostatni|muut|write\\sins?|scattering|\\s)+`,
  },
  names: {
    word: `part(y|ies|ei|eien|is?|it[oi]?|idos?|ij|ijen|ia|ier|ai) parti(navn|kode) partei(name|bezeichnung|kurzel) list[aes]?
      listen listen(name|bezeichnung|gruppen?) lijst lijstnaam wahlvorschlag\\w* candidaturas? agrupacion pacto? lema partij[ao]
      partii partid stranka subjekt\\w* erakond flokkur alderdia? κομμα парти\\S+ komitet strana puolue fraktion 政[党黨]\\S* 정당\\S*`,
  },
  list: { word: "list[aes]? listen listen(name|bezeichnung) lijst lijstnaam wahlvorschlag\\w* pacto?" },
  name: { alone: "name nom nome nombre naam navn bezeichnung" },
  /** Heads a column that says which vote a row holds. */
  ballot: { alone: "stimme stimmart stimmenart vote\\stype mode round tour turno wahlgang" },
  districts: {
    word: `\\w*kreis(e|name)? gebietsname districts? distri[kc]te?r? distritos? distrett[oi] constituenc(y|ies) arrondissements?
      circonscriptions? circondari[o]? circoscrizion[ei] collegi[o]? circunscripcion circulo kanton\\w* canton[esi]? bezirke?
      provinc(e|es|ia|ie) regio region[es]? regionen fylke\\w* \\w*valkrets valgdistrikt storkreds kieskring okreg\\w* kraj states?
      bundesland county wk vaalipiiri kjordaemi apygarda dapil judet`,
    alone: "land lander gebiet area",
  },
  places: {
    word: `\\w*gemeinden? gemeinde\\w+ communes? comun[ei] komm?un\\w* municipalit(y|ies) municipi(os?)? concelho freguesia
      gemeenten? polling precincts? \\w*lokale? wahlbezirke? stimmbezirke? \\w*sprengel bureaux? sezion[ei] stembureau
      stemmekrets\\w* mesas? gmina obec opcina obcina kunta telepules wards? wahlburo`,
    alone: "ort town village station",
  },
  alliances: {
    word: `listenverbindung\\w* apparentements? apparentament[oi] congiunzion[ei] alliances? lijstverbinding
      lijstencombinatie valgforbund`,
    alone: "lv verbindung bundnis allianz coalition coalizione koalition bloc",
  },
  "sub-alliances": {
    word: "unterlistenverbindung\\w* unterverbindung sous\\s?apparentements? sotto\\s?congiunzion[ei] sub\\s?alliances?",
    alone: "ulv",
  },
  exclude: { alone: "excluded? ausgeschlossen ausschluss exclue?s? esclus[aoi]" },
  id: {
    word: "nr n° # id \\w*nummer numero numer \\w*code \\w*kode kod cod codice codigo cislo rang rank orden plz ags",
    alone: "no number num pos platz (wahl)?jahr year annee anno ano (\\w+\\s)(no|number)",
  },
  remark: {
    word: "bemerkung\\w* anmerkung\\w* remarks? remarques? notes? comments? kommentar status osservazioni",
  },
  note: { word: "quellen? sources? fonte fuente bron kilde stand hinweis aktualisiert updated ©" },
  /** Words that add nothing to a heading. */
  filler: {
    word: `of in the de des du der die di dei del per pro je par nach by anzahl zahl number nombre numero antall antal
      aantal pocet liczba broj no and und et innen cast abgegebene erhaltene absolut grand general sub parties parteien
      partis partiti partidos listen listes liste lists candidates`,
  },
  /** Some parties' names, to tell lists from districts, and from totals where the word means "together". */
  party: {
    word: `sp svp fdp cvp glp evp edu bdp gps al pda mitte grune\\w* grunliberale udc plr pdc pvl pev ps verts centre lega
      verdi cdu csu spd afd linke bsw fw piraten ovp spo fpo neos kpo pp psoe vox sumar vvd pvv cda d66 pd m5s fdi rn
      lfi labour lab conservatives? con greens? liberal\\w* democrat\\w* demokrat\\w* republican\\w* socialist\\w* sozial\\w+
      \\w+partei \\w+partiet snp reform ensemble razem spolu skupaj suma \\S+(党|黨|당)`,
    alone: "die\\s(partei|liste)",
  },
} as const satisfies Record<string, { word?: string; alone?: string }>;

export type Term = keyof typeof VOCABULARY;
