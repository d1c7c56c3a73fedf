import { counted, number } from "../../../ui/language.js";

/** @import { Words } from "./en.js" */

/** @type {Words} */
export const words = {
  title: "Prüfung",
  check: "Prüfen",
  checkOptions: "Anders prüfen",
  checkSelection: "Markierten Text prüfen",
  checkDocument: "Ganzes Dokument prüfen",

  guides: "Leitfäden",
  chooseGuide: "Leitfaden wählen",

  ready: "Bereit zur Prüfung",
  readyText: "Klicken Sie auf «Prüfen». Ihr Text ändert sich erst, wenn Sie Vorschläge einfügen.",
  clean: "Nichts zu korrigieren",
  nothingNew: "Nichts Neues",
  heldBack:
    "Was Sie früher abgelehnt, rückgängig gemacht oder ignoriert haben, wird nicht mehr vorgeschlagen.",
  showMemory: "Diese Entscheide zeigen",
  finished: "Alles erledigt",
  finishedText:
    "Es sind keine Vorschläge mehr offen. Änderungen annehmen oder ablehnen können Sie in Word unter «Überprüfen».",
  noText: "Kein Text zum Prüfen",
  noTextDocument: "Das Dokument ist leer.",
  noTextSelection: "Markieren Sie Text und prüfen Sie ihn erneut.",
  incomplete: "Die Prüfung ist nicht fertig geworden. Es können Vorschläge fehlen.",
  goOn: "Fertig prüfen",
  showParagraph: "Absatz zeigen",
  selectionOnly: "Nur der markierte Text wurde geprüft.",

  noGrammar: "Die Grammatik wurde nicht geprüft",
  modelMissingText: (language) =>
    `Das Modell für ${language} ist nicht bereit. Es wird einmal von Hugging Face heruntergeladen und läuft dann auf diesem Computer. Ihr Text wird dabei nicht übermittelt.`,
  fetchModel: (megabytes) => `Modell holen (${number(megabytes)} MB)`,
  fetchingModel: "Grammatikmodell wird heruntergeladen …",
  preparingModel: "Grammatikmodell wird vorbereitet …",
  modelReading: "Grammatik wird geprüft …",
  modelStopped: "Die Grammatik wurde nicht bis zum Ende geprüft.",

  reading: "Dokument wird gelesen …",
  checking: "Wird geprüft …",
  writing: "Änderungen werden eingefügt …",
  found: (sure, asks) =>
    `${counted(sure, "sichere Korrektur", "sichere Korrekturen")}, ${number(asks)} zu entscheiden.`,

  sure: "Sichere Korrekturen",
  asks: "Zu entscheiden",
  failed: "Nicht eingefügt",
  foldAll: "Zuklappen",
  unfoldAll: "Aufklappen",
  dismiss: "Ausblenden",
  dismissAll: "Alle ausblenden",

  showPlace: "Im Dokument zeigen",
  insert: "Einfügen",
  remove: "Löschen",
  comment: "Kommentieren",
  commentOnly: "Nur als Kommentar einfügen",
  ignore: "Ignorieren",
  ignoreInDocument: (text) => `${text ? `«${text}»` : "Dies"} in diesem Dokument ignorieren`,
  ruleOff: "Diese Regel ausschalten",
  more: "Weitere Aktionen",
  insertGroup: (n) => `Diese ${number(n)} einfügen`,
  ignoreGroup: (n) => `Diese ${number(n)} ignorieren`,
  insertSure: (n) => `${counted(n, "sichere Korrektur", "sichere Korrekturen")} einfügen`,
  withComments: "Begründungen als Kommentare anfügen",

  inserted: (n) => `${counted(n, "nachverfolgte Änderung", "nachverfolgte Änderungen")} eingefügt.`,
  commented: (n) => `${counted(n, "Kommentar", "Kommentare")} eingefügt.`,
  notInserted: (n) => `${number(n)} nicht eingefügt.`,
  uncommented: (n) => `Word hat ${counted(n, "Kommentar", "Kommentare")} abgewiesen.`,
  ignored: (n) => `${counted(n, "Vorschlag", "Vorschläge")} ignoriert.`,
  cancelled: "Abgebrochen.",
  placeGone: "Diese Stelle hat sich geändert. Prüfen Sie erneut.",

  groupMore: (words) => `Weitere Aktionen für «${words}» und Ähnliches`,
  commentGroup: "Nur als Kommentare einfügen",
  quoted: (text) => `«${text}»`,
  labelled: (label, text) => `${label}: ${text}`,

  ownWording: "Eigener Wortlaut",
  sameWording: "So steht es schon im Text.",
  keepObjects: "Lassen Sie das Zeichen für Fussnote oder Bild stehen.",
  leave: "Belassen",
  everywhere: "Ihre Wahl gilt für das ganze Dokument.",
  takeApart: "Jede Stelle einzeln entscheiden",

  byRule: "Nach Regel",
  inOrder: "Der Reihe nach",
  filter: "Art der Vorschläge",
  allKinds: "Alle",
  categories: {
    spelling: "Rechtschreibung",
    grammar: "Grammatik",
    punctuation: "Satzzeichen",
    figures: "Zahlen",
    consistency: "Einheitlichkeit",
    style: "Stil",
  },
  decided: (done, total) => `${number(done)} von ${number(total)} entschieden`,
  previous: "Voriger Vorschlag",
  next: "Nächster Vorschlag",
  upcoming: "Nächste Vorschläge",
  keysTitle: "Tasten",
  keys: [
    ["A", "annehmen"],
    ["I", "ignorieren"],
    ["E", "eigener Wortlaut"],
    ["← →", "blättern"],
    ["Z", "rückgängig"],
    ["S", "alle sicheren"],
  ],
  keysOff: "Klicken Sie hierher, um die Tasten zu nutzen.",

  undoing: "Wird rückgängig gemacht …",
  undone: (step) => `Rückgängig gemacht: ${step}`,
  notUndone: (n) =>
    `${counted(n, "Änderung liess", "Änderungen liessen")} sich hier nicht zurücknehmen. Bitte sehen Sie im Text nach.`,
  retyped:
    "Word hat eine nachverfolgte Änderung behalten, darum wurde der alte Wortlaut wieder eingefügt.",
  step: {
    ignored: (words) => `«${words}» ignoriert`,
    ignoredSeveral: (n) => `${number(n)} Vorschläge ignoriert`,
    commented: (words) => `Kommentar zu «${words}»`,
    corrections: (n) => `${number(n)} Korrekturen`,
    switchedOff: (words) => `Regel für «${words}» ausgeschaltet`,
    takenOut: (change) => `${change} zurückgenommen`,
  },
  insertedChanges: "Eingefügte Änderungen",
  takeBack: "Zurücknehmen",
  back: "Zurück",

  automaticGuides: "Zum Text passende Leitfäden",
  missingGuides: (names) =>
    `Dieses Dokument nutzt auch Leitfäden, die auf diesem Computer fehlen: ${names}.`,
  cleanText: (n) => `Die folgenden Prüfungen finden in ${counted(n, "Absatz", "Absätzen")} nichts.`,
  whatWasChecked: "Was geprüft wurde",
  notAllChecked: "Nicht alles wurde geprüft",
  checked: "Geprüft",
  unchecked: "Nicht geprüft",
  checks: {
    general: "Grundregeln",
    spelling: "Rechtschreibung",
    consistency: "Einheitlichkeit",
    grammar: "Grammatik",
  },
  forLanguage: (check, language) => `${check}, ${language}`,
  unknownLanguage: "unbekannte Sprache",
  notCheckedBecause: {
    off: "ausgeschaltet",
    unavailable: "für diese Sprache nicht verfügbar",
    "no-model": "das Modell fehlt",
  },
  switchOn: "Einschalten",
  editProfile: "Profil zeigen",
  leftAlone: "Verschont",
  wordsLeftAlone: (n) => `${counted(n, "Wort", "Wörter")} verschont`,
  zones: {
    code: (n) => `${counted(n, "Wort", "Wörter")} Programmcode: keine Vorschläge`,
    hidden: (n) =>
      `${counted(n, "Wort", "Wörter")} ausgeblendet oder durchgestrichen: keine Vorschläge`,
    quotations: (n) => `${counted(n, "Wort", "Wörter")} in Zitaten: zum Wortlaut nur Rückfragen`,
    references: (n) =>
      `${counted(n, "Wort", "Wörter")} in Titeln und Quellenangaben: zum Wortlaut nur Rückfragen`,
  },
};

/** @type {Partial<Words>} */
export const inBrowser = {
  ready: "Hier erscheinen die Vorschläge",
  readyText:
    "Schreiben Sie, öffnen Sie eine Datei oder probieren Sie das Beispiel aus. Ihr Text ändert sich erst, wenn Sie einen Vorschlag übernehmen.",
  finishedText: "Es sind keine Vorschläge mehr offen. Laden Sie den korrigierten Text herunter.",
  noTextDocument: "Schreiben Sie etwas oder öffnen Sie eine Datei.",
  writing: "Wird übernommen …",
  failed: "Nicht übernommen",
  insert: "Übernehmen",
  insertGroup: (n) => `Diese ${number(n)} übernehmen`,
  insertSure: (n) => `${counted(n, "sichere Korrektur", "sichere Korrekturen")} übernehmen`,
  inserted: (n) => `${counted(n, "Korrektur", "Korrekturen")} übernommen.`,
  notInserted: (n) => `${number(n)} nicht übernommen.`,
  insertedChanges: "Übernommene Änderungen",
};
