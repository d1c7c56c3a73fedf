import { counted, number } from "../../../ui/language.js";

/** @type {typeof import("./en.js").en} */
export const de = {
  title: "Lernen",
  heading: "Aus Korrekturen lernen",
  intro:
    "Hausstil sucht, was immer wieder korrigiert wurde, und schlägt Regeln dafür vor. Die Dokumente bleiben auf diesem Computer und werden nicht gespeichert.",
  sources: "Woraus gelernt wird",
  document: "Nachverfolgte Änderungen in diesem Dokument",
  decisions: "Meine gespeicherten Entscheide",
  decisionsHint: "Was Sie angenommen, abgelehnt und ignoriert haben.",
  addFiles: "Dokumente hinzufügen …",
  filesHint:
    "Word-Dateien mit nachverfolgten Änderungen, zwei Fassungen mit «vorher» und «nachher» im Namen oder eine Tabelle mit Satzpaaren (.csv, .tsv).",
  files: (count) => `${counted(count, "Datei", "Dateien")} zum Lernen`,
  remove: (name) => `${name} entfernen`,
  tooLarge: "Diese Dateien wurden nicht hinzugefügt",
  tooLargeText: (megabytes) =>
    `Zusammen dürfen sie ${megabytes} MB gross sein. Wählen Sie weniger, oder führen Sie «hausstil learn» für ihren Ordner aus.`,
  patterns: "Auch Grammatikmuster suchen",
  patternsHint: "Etwa Kommas und Endungen. Das dauert länger.",
  start: "Regeln vorschlagen",
  reading: "Dokumente werden gelesen …",
  learning: "Hausstil lernt …",
  meanwhile:
    "Bei vielen Dokumenten dauert das einige Minuten. Sie können weiterarbeiten; lassen Sie Hausstil aber bis zum Schluss geöffnet.",
  cancelled: "Das Lernen wurde abgebrochen",
  failures: {
    busy: ["Hausstil lernt in einem anderen Fenster", "Versuchen Sie es danach erneut."],
    "learning-failed": [
      "Das Lernen hat unerwartet aufgehört",
      "Vielleicht reichte der Speicher nicht. Versuchen Sie es mit weniger Dokumenten.",
    ],
  },
  noCorrections: "Keine Korrekturen gefunden",
  noCorrectionsText:
    "Hausstil lernt aus nachverfolgten Änderungen, die noch nicht angenommen sind, aus zwei Fassungen eines Textes und aus Ihren Entscheiden.",
  onlyRewritten: "Die geänderten Stellen wurden ganz umgeschrieben; daraus folgt keine Regel.",
  noRules: "Aus diesen Korrekturen folgt keine Regel",
  noRulesText: (count) =>
    `In ${counted(count, "korrigierten Passage", "korrigierten Passagen")} wiederholt sich nichts verlässlich. Nehmen Sie weitere Dokumente dazu.`,
  unused: (count) => `${counted(count, "Quelle liess", "Quellen liessen")} sich nicht verwenden`,
  proposed: (count) => counted(count, "Regelvorschlag", "Regelvorschläge"),
  summary: ({ corrected, documents, rewritten }) =>
    `Aus ${counted(corrected, "korrigierten Passage", "korrigierten Passagen")} in ${counted(documents, "Dokument", "Dokumenten")}.${rewritten ? ` Ganz umgeschrieben und daher ausgelassen: ${number(rewritten)}.` : ""}`,
  back: "Neu beginnen",
  quoting:
    "Die Beispiele zitieren Ihre Dokumente und werden mit jeder übernommenen Regel gespeichert.",
  leaveOut: "Regeln ohne Beispiele speichern",
  show: "Anzeigen",
  filters: {
    high: "Am besten belegt",
    all: "Alle offenen",
    adopted: "Übernommen",
    refused: "Abgelehnt",
  },
  filter: (name, count) => `${name} (${number(count)})`,
  none: "Es gibt keinen solchen Vorschlag.",
  more: (count) => `Weitere anzeigen (${number(count)})`,
  adoptAll: (count) => `Diese ${number(count)} Regeln übernehmen`,
  adoptedAll: (count) => `${counted(count, "Regel", "Regeln")} in Ihre Regeln übernommen`,
  adopt: "Übernehmen",
  refuse: "Ablehnen",
  adopted: "In Ihren Regeln",
  refused: "Abgelehnt",
  undone: "Zurückgenommen",
  ask: "Fragt nach",
  askHint: "Diese Regel schlägt nur vor, und Sie entscheiden jedes Mal.",
  known: "Ein verwendeter Leitfaden korrigiert das bereits.",
  counts: (corrected, found, documents) =>
    `${number(corrected)} von ${number(found)} korrigiert${documents > 1 ? ` · ${number(documents)} Dokumente` : ""}`,
};
