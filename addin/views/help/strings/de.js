export const de = {
  title: "Hilfe",
  wait: "Einen Moment …",
  diagnosisHeading: "Ein Problem melden",
  diagnosisText:
    "Eine Diagnose nennt die Versionen, den Zustand der Installation und den Selbsttest, falls Sie ihn in Word ausgeführt haben. Sie enthält nichts aus Ihren Dokumenten.",
  save: "Diagnose speichern",
  /** @param {string} path */
  saved: (path) => `Die Diagnose ist gespeichert als ${path}`,
  diagnosis: "Diagnose",
  sendIt: "Senden Sie uns die Datei oder diesen Text. Er nennt Ihre Ordner und Leitfäden.",
  selfTestHeading: "Diese Word-Version testen",
  selfTestText:
    "Word verhält sich nicht in jeder Version gleich. Der Selbsttest schreibt Probetext in ein neues, leeres Dokument und berichtet, was Word getan hat.",
  start: "Selbsttest starten",
  running: "Word wird getestet …",
  report: "Bericht",
  reportHint:
    "Er enthält nichts aus Ihren Dokumenten und gehört zur Diagnose, die Sie jetzt speichern. Schliessen Sie dieses Dokument, ohne zu speichern.",
  copy: "Text kopieren",
  copied: "Der Text ist kopiert.",
  copyByHand: "Der Text ist markiert. Kopieren Sie ihn mit Ctrl+C, auf dem Mac mit ⌘C.",
  codeHeading: "Word verbinden",
  codeText:
    "Hat Ihre IT-Abteilung Hausstil zu Word hinzugefügt, fragt es dort einmal nach einem Code.",
  showCode: "Code für Word anzeigen",
  /** @param {number} minutes */
  codeHint: (minutes) =>
    `Geben Sie ihn innert ${minutes} Minuten in Word bei Hausstil ein. Geben Sie ihn niemandem weiter.`,
  pairHeading: "Word mit Hausstil verbinden",
  pairText:
    "Öffnen Sie Hausstil im Startmenü, auf dem Mac in Ihrem Ordner «Programme». Wählen Sie dort «Hilfe» und «Code für Word anzeigen».",
  code: "Code",
  connect: "Verbinden",
  wrongCode:
    "Dieser Code ist falsch oder gilt nicht mehr. Prüfen Sie ihn, oder lassen Sie einen neuen anzeigen.",
};
