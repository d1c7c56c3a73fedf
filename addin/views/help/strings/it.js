export const it = {
  title: "Aiuto",
  wait: "Un momento…",
  diagnosisHeading: "Segnalare un problema",
  diagnosisText:
    "Una diagnosi riporta le versioni, lo stato dell’installazione e l’autotest, se lo ha eseguito in Word. Non contiene nulla dei suoi documenti.",
  save: "Salva una diagnosi",
  /** @param {string} path */
  saved: (path) => `La diagnosi è salvata come ${path}`,
  diagnosis: "Diagnosi",
  sendIt: "Ci invii il file o questo testo. Contiene i nomi delle sue cartelle e guide.",
  selfTestHeading: "Provare questa versione di Word",
  selfTestText:
    "Word non si comporta allo stesso modo in ogni versione. L’autotest scrive un testo di prova in un nuovo documento vuoto e riferisce che cosa ha fatto Word.",
  start: "Avvia l’autotest",
  running: "Prova di Word in corso…",
  report: "Rapporto",
  reportHint:
    "Non contiene nulla dei suoi documenti e farà parte della diagnosi che salva ora. Chiuda questo documento senza salvarlo.",
  copy: "Copia il testo",
  copied: "Il testo è stato copiato.",
  copyByHand: "Il testo è selezionato. Lo copi con Ctrl+C, o con ⌘C su Mac.",
  codeHeading: "Collegare Word",
  codeText:
    "Se il suo reparto informatico ha aggiunto Hausstil a Word, lì viene chiesto un codice, una sola volta.",
  showCode: "Mostra un codice per Word",
  /** @param {number} minutes */
  codeHint: (minutes) =>
    `Lo inserisca in Hausstil, in Word, entro ${minutes} minuti. Non lo comunichi a nessuno.`,
  pairHeading: "Collegare Word a Hausstil",
  pairText:
    "Apra Hausstil dal menu Start o, su Mac, dalla sua cartella Applicazioni. Lì scelga «Aiuto» e «Mostra un codice per Word».",
  code: "Codice",
  connect: "Collega",
  wrongCode:
    "Questo codice è errato o non è più valido. Lo controlli, oppure ne faccia mostrare uno nuovo.",
};
