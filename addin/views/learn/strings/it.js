import { counted, number } from "../../../ui/language.js";

/** @type {typeof import("./en.js").en} */
export const it = {
  title: "Impara",
  heading: "Imparare dalle correzioni",
  intro:
    "Hausstil cerca ciò che è stato corretto più volte e ne ricava proposte di regole. I documenti restano su questo computer e non vengono salvati.",
  sources: "Da che cosa imparare",
  document: "Le revisioni di questo documento",
  decisions: "Le mie decisioni salvate",
  decisionsHint: "Ciò che ha accettato, rifiutato e ignorato.",
  addFiles: "Aggiungi documenti…",
  filesHint:
    "File Word con revisioni, due versioni con «prima» e «dopo» nel nome, oppure una tabella di coppie di frasi (.csv, .tsv).",
  files: (count) => `${number(count)} file da cui imparare`,
  remove: (name) => `Rimuovi ${name}`,
  tooLarge: "Questi file non sono stati aggiunti",
  tooLargeText: (megabytes) =>
    `Insieme non possono superare ${megabytes} MB. Ne scelga di meno, oppure esegua «hausstil learn» sulla loro cartella.`,
  patterns: "Cerca anche schemi grammaticali",
  patternsHint: "Per esempio virgole e desinenze. Richiede più tempo.",
  start: "Proponi regole",
  reading: "Lettura dei documenti…",
  learning: "Apprendimento…",
  meanwhile:
    "Con molti documenti occorrono alcuni minuti. Può continuare a lavorare, ma lasci Hausstil aperto fino alla fine.",
  cancelled: "L’apprendimento è stato annullato",
  failures: {
    busy: ["Hausstil sta imparando in un’altra finestra", "Riprovi quando ha finito."],
    "learning-failed": [
      "L’apprendimento si è interrotto",
      "Forse la memoria non è bastata. Provi con meno documenti.",
    ],
  },
  noCorrections: "Nessuna correzione trovata",
  noCorrectionsText:
    "Hausstil impara dalle revisioni non ancora accettate, da due versioni di un testo e dalle sue decisioni.",
  onlyRewritten:
    "I passaggi modificati sono stati riscritti per intero, e non ne deriva alcuna regola.",
  noRules: "Da queste correzioni non deriva alcuna regola",
  noRulesText: (count) =>
    `In ${counted(count, "passaggio corretto", "passaggi corretti")} nulla si ripete in modo affidabile. Aggiunga altri documenti.`,
  unused: (count) => `Non è stato possibile usare ${counted(count, "fonte", "fonti")}`,
  proposed: (count) => counted(count, "regola proposta", "regole proposte"),
  summary: ({ corrected, documents, rewritten }) =>
    `Da ${counted(corrected, "passaggio corretto", "passaggi corretti")} in ${counted(documents, "documento", "documenti")}.${rewritten ? ` Passaggi riscritti e quindi esclusi: ${number(rewritten)}.` : ""}`,
  back: "Ricomincia",
  quoting: "Gli esempi citano i suoi documenti e vengono salvati con ogni regola che adotta.",
  leaveOut: "Salva le regole senza esempi",
  show: "Mostra",
  filters: {
    high: "Meglio attestate",
    all: "Tutte quelle in sospeso",
    adopted: "Adottate",
    refused: "Rifiutate",
  },
  filter: (name, count) => `${name} (${number(count)})`,
  none: "Non c’è nessuna proposta di questo tipo.",
  more: (count) => `Mostra altre (${number(count)})`,
  adoptAll: (count) => `Adotta queste ${number(count)} regole`,
  adoptedAll: (count) => `${counted(count, "regola aggiunta", "regole aggiunte")} alle sue regole`,
  adopt: "Adotta",
  refuse: "Rifiuta",
  adopted: "Aggiunta alle sue regole",
  refused: "Rifiutata",
  undone: "Decisione annullata",
  ask: "Chiede",
  askHint: "Questa regola si limita a suggerire, e decide lei ogni volta.",
  known: "Una guida in uso fa già questa correzione.",
  counts: (corrected, found, documents) =>
    `Corretto ${counted(corrected, "volta", "volte")} su ${number(found)}${documents > 1 ? ` · ${number(documents)} documenti` : ""}`,
};
