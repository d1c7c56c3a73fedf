import { counted } from "../../../ui/language.js";

/** @type {typeof import("./en.js").en} */
export const de = {
  text: "Text",
  yourText: "Ihr Text",
  textFile: "Text",
  corrected: "korrigiert",
  typeHere: "Schreiben Sie hier oder fügen Sie Ihren Text ein.",
  welcome: "Oder ziehen Sie eine Word- oder Textdatei hierher",
  welcomeText:
    "Sie erhalten sie korrigiert zurück, eine Word-Datei mit nachverfolgten Änderungen. Nichts verlässt diesen Computer.",
  chooseFile: "Datei wählen",
  trySample: "Beispieltext ausprobieren",
  newText: "Neu",
  open: "Öffnen",
  download: "Herunterladen",
  clickToAccept: "Zum Übernehmen klicken.",

  opening: (name) => `${name} wird geöffnet …`,
  notOpened: "Diese Datei lässt sich nicht öffnen",
  tooLarge: (megabytes) =>
    `Im Browser lassen sich Dateien bis ${megabytes} MB öffnen. Prüfen Sie diese in Word oder mit «hausstil fix».`,

  saving: "Die Datei wird erstellt …",
  notSaved: "Das Herunterladen ist fehlgeschlagen",
  saved: (name, tracked) =>
    `«${name}» liegt in Ihren Downloads${tracked ? ", mit den Korrekturen als nachverfolgten Änderungen" : ""}.`,
  omitted: (n) =>
    `Nicht in der Datei: ${counted(n, "Änderung oder Kommentar", "Änderungen oder Kommentare")}`,

  resumed: (n) =>
    `Ihre Arbeit an dieser Datei ist wieder da: ${counted(n, "Änderung", "Änderungen")}.`,
  lost: (n) =>
    `Ihre Änderungen in ${counted(n, "Absatz", "Absätzen")} liessen sich nicht wiederherstellen.`,
  earlier: "Das haben Sie früher übernommen.",
  takeBack: "Zurücknehmen",
  startAgain: "Von vorn beginnen",
  startAgainTitle: "Mit dieser Datei von vorn beginnen?",
  startAgainText:
    "Hausstil vergisst, was Sie darin übernommen und ignoriert haben. Das lässt sich nicht rückgängig machen.",
  notKept:
    "Dieser Browser kann Ihre Arbeit nicht aufbewahren. Laden Sie sie herunter, bevor Sie die Seite schliessen oder neu laden.",

  discardTitle: "Änderungen verwerfen?",
  discardText: "Sie haben den Text in dieser Fassung nicht heruntergeladen.",
  discard: "Verwerfen",
};
