import { counted, number, strings, withBrowserWords } from "../../ui/language.js";

/** @typedef {(count: number) => string} OfCount */
/** @typedef {(text: string) => string} OfText */

const inWord = strings(
  {
    title: "Review",
    check: "Check",
    checkOptions: "Other ways to check",
    checkSelection: "Check the selection",
    checkDocument: "Check the whole document",

    guides: "Guides",
    chooseGuide: "Choose a guide",
    chooseHint: "Tick one or several, then press Check. The document remembers your choice.",
    /** @type {OfCount} */ rules: (n) => counted(n, "rule", "rules"),
    noGuides: "No guides yet",
    noGuidesText:
      "Put a rule file into your Hausstil folder, or start “hausstil serve --rules FILE”.",
    /** @type {OfText} */ brokenGuide: (name) => `“${name}” has mistakes`,
    /** @type {OfText} */
    missingGuides: (names) =>
      `This document also uses guides that are not on this computer: ${names}.`,

    ready: "Ready to check",
    readyText:
      "Press Check to see the suggestions. Nothing changes in your text until you insert them.",
    clean: "Nothing to correct",
    /** @type {OfCount} */
    cleanText: (n) => `The chosen guides find nothing in ${counted(n, "paragraph", "paragraphs")}.`,
    nothingNew: "Nothing new",
    heldBack: "What you rejected, undid or ignored earlier is not suggested again.",
    showMemory: "Show these decisions",
    finished: "All done",
    finishedText:
      "No suggestions are left. Accept or reject the tracked changes in Word’s Review tab.",
    noText: "No text to check",
    noTextDocument: "The document is empty.",
    noTextSelection: "Select some text, then check the selection again.",
    incomplete: "The check did not finish, so suggestions may be missing.",
    goOn: "Finish the check",
    showParagraph: "Show the paragraph",
    selectionOnly: "Only the selection was checked.",

    noGrammar: "Grammar was not checked",
    /** @type {OfText} */
    modelMissingText: (language) =>
      `The model for ${language} is not ready. It is downloaded once from Hugging Face and then runs on this computer. None of your text is sent.`,
    /** @type {OfCount} */ fetchModel: (megabytes) => `Get the model (${number(megabytes)} MB)`,
    fetchingModel: "Downloading the grammar model…",
    preparingModel: "Preparing the grammar model…",
    modelReading: "Checking grammar…",
    modelStopped: "Grammar was not checked to the end.",

    reading: "Reading the document…",
    checking: "Checking…",
    writing: "Inserting tracked changes…",
    /** @type {(sure: number, asks: number) => string} */
    found: (sure, asks) =>
      `${counted(sure, "sure correction", "sure corrections")}, ${number(asks)} to decide.`,

    sure: "Sure corrections",
    asks: "For you to decide",
    failed: "Not inserted",
    foldAll: "Collapse all",
    unfoldAll: "Expand all",
    dismiss: "Dismiss",
    dismissAll: "Dismiss all",
    /** @type {OfText} */ rule: (id) => `Rule ${id}`,

    showPlace: "Show in the document",
    insert: "Insert",
    remove: "Delete",
    comment: "Add comment",
    commentOnly: "Add as a comment only",
    ignore: "Ignore",
    /** @type {OfText} */ ignoreInDocument: (text) =>
      `Ignore ${text ? `“${text}”` : "this"} in this document`,
    ruleOff: "Switch this rule off",
    more: "More actions",
    /** @type {OfText} */ groupMore: (id) => `More actions for rule ${id}`,
    /** @type {OfCount} */ insertGroup: (n) => `Insert these ${number(n)}`,
    /** @type {OfCount} */ commentGroup: (n) => `Add ${counted(n, "comment", "comments")}`,
    /** @type {OfCount} */ ignoreGroup: (n) => `Ignore these ${number(n)}`,
    /** @type {OfCount} */
    insertSure: (n) => `Insert ${counted(n, "sure correction", "sure corrections")}`,
    withComments: "Add the reasons as comments",

    /** @type {OfCount} */
    inserted: (n) => `${counted(n, "tracked change", "tracked changes")} inserted.`,
    /** @type {OfCount} */ commented: (n) => `${counted(n, "comment", "comments")} added.`,
    /** @type {OfCount} */ notInserted: (n) => `${number(n)} not inserted.`,
    /** @type {OfCount} */
    uncommented: (n) => `Word refused ${counted(n, "comment", "comments")}.`,
    /** @type {OfCount} */ ignored: (n) => `${counted(n, "suggestion", "suggestions")} ignored.`,
    /** @type {OfText} */ switchedOff: (id) => `Rule ${id} is off.`,
    undone: "Undone.",
    cancelled: "Cancelled.",
    placeGone: "This passage has changed. Check again.",
  },
  {
    title: "Prüfung",
    check: "Prüfen",
    checkOptions: "Anders prüfen",
    checkSelection: "Markierten Text prüfen",
    checkDocument: "Ganzes Dokument prüfen",

    guides: "Leitfäden",
    chooseGuide: "Leitfaden wählen",
    chooseHint:
      "Kreuzen Sie einen oder mehrere an und klicken Sie auf «Prüfen». Das Dokument merkt sich die Wahl.",
    rules: (n) => counted(n, "Regel", "Regeln"),
    noGuides: "Noch keine Leitfäden",
    noGuidesText:
      "Legen Sie eine Regeldatei in Ihren Hausstil-Ordner oder starten Sie «hausstil serve --rules DATEI».",
    brokenGuide: (name) => `«${name}» enthält Fehler`,
    missingGuides: (names) =>
      `Dieses Dokument nutzt auch Leitfäden, die auf diesem Computer fehlen: ${names}.`,

    ready: "Bereit zur Prüfung",
    readyText: "Klicken Sie auf «Prüfen». Ihr Text ändert sich erst, wenn Sie Vorschläge einfügen.",
    clean: "Nichts zu korrigieren",
    cleanText: (n) =>
      `Die gewählten Leitfäden finden in ${counted(n, "Absatz", "Absätzen")} nichts.`,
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
    rule: (id) => `Regel ${id}`,

    showPlace: "Im Dokument zeigen",
    insert: "Einfügen",
    remove: "Löschen",
    comment: "Kommentieren",
    commentOnly: "Nur als Kommentar einfügen",
    ignore: "Ignorieren",
    ignoreInDocument: (text) => `${text ? `«${text}»` : "Dies"} in diesem Dokument ignorieren`,
    ruleOff: "Diese Regel ausschalten",
    more: "Weitere Aktionen",
    groupMore: (id) => `Weitere Aktionen für Regel ${id}`,
    insertGroup: (n) => `Diese ${number(n)} einfügen`,
    commentGroup: (n) => `${counted(n, "Kommentar", "Kommentare")} einfügen`,
    ignoreGroup: (n) => `Diese ${number(n)} ignorieren`,
    insertSure: (n) => `${counted(n, "sichere Korrektur", "sichere Korrekturen")} einfügen`,
    withComments: "Begründungen als Kommentare anfügen",

    inserted: (n) =>
      `${counted(n, "nachverfolgte Änderung", "nachverfolgte Änderungen")} eingefügt.`,
    commented: (n) => `${counted(n, "Kommentar", "Kommentare")} eingefügt.`,
    notInserted: (n) => `${number(n)} nicht eingefügt.`,
    uncommented: (n) => `Word hat ${counted(n, "Kommentar", "Kommentare")} abgewiesen.`,
    ignored: (n) => `${counted(n, "Vorschlag", "Vorschläge")} ignoriert.`,
    switchedOff: (id) => `Regel ${id} ist ausgeschaltet.`,
    undone: "Rückgängig gemacht.",
    cancelled: "Abgebrochen.",
    placeGone: "Diese Stelle hat sich geändert. Prüfen Sie erneut.",
  },
);

const inBrowser = strings(
  /** @type {Partial<typeof inWord>} */ ({
    chooseHint: "Tick one or several. The text is checked at once.",
    ready: "Suggestions appear here",
    readyText: "Type, open a file or try the sample. Your text changes only when you accept one.",
    finishedText: "No suggestions are left. Download the corrected text.",
    noTextDocument: "Type something, or open a file.",
    writing: "Accepting…",
    failed: "Not accepted",
    insert: "Accept",
    insertGroup: (n) => `Accept these ${number(n)}`,
    insertSure: (n) => `Accept ${counted(n, "sure correction", "sure corrections")}`,
    inserted: (n) => `${counted(n, "correction", "corrections")} accepted.`,
    notInserted: (n) => `${number(n)} not accepted.`,
  }),
  {
    chooseHint: "Kreuzen Sie einen oder mehrere an. Der Text wird sofort geprüft.",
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
  },
);

export const t = withBrowserWords(inWord, inBrowser);
