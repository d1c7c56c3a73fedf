import { counted, number } from "../../../ui/language.js";

/** @type {typeof import("./en.js").en} */
export const it = {
  title: "Memoria",
  empty: "Ancora nulla di salvato",
  emptyText:
    "Hausstil ricorda ciò che lei inserisce, ignora o rifiuta, per non suggerirlo due volte. Tutto resta su questo computer.",

  rules: "Il bilancio delle regole",
  rulesHint: "Ciò che accetta o rifiuta in Word conta dal prossimo controllo.",
  doubtful: (n) =>
    `${counted(n, "regola viene spesso rifiutata", "regole vengono spesso rifiutate")}`,
  doubtfulText: "Conviene modificare o disattivare una regola simile.",
  mostlyRejected: "Spesso rifiutata",
  off: "Disattivata",
  switchOff: "Disattiva",
  switchOn: "Attiva",
  counts: {
    accepted: "accettato/i",
    rejected: "rifiutato/i",
    ignored: "ignorato/i",
    pending: "in sospeso",
  },

  stored: "Che cosa è salvato",
  storedHint:
    "Ogni decisione è conservata con qualche parola di contesto, solo su questo computer. Ciò che Hausstil dimentica viene suggerito di nuovo.",
  show: "Mostra",
  filters: {
    all: "Tutto",
    document: "Questo documento",
    inserted: "Inserito",
    ignoredOnce: "Ignorato una volta o commentato",
    ignoredInDocument: "Ignorato in un documento",
    ruleOff: "Regole disattivate",
    termRefused: "Termini rifiutati",
  },
  kinds: {
    pending: "Inserito, in sospeso",
    accepted: "Accettato",
    rejected: "Rifiutato",
    ignoredOnce: "Ignorato una volta",
    ignoredInDocument: "Ignorato in un documento",
    ruleOff: "Regola disattivata",
    termRefused: "Rifiutato come termine",
  },
  none: "Non è salvato nulla di questo tipo.",
  forget: "Dimentica",
  forgotten: "Dimenticato.",
  more: (n) => `Mostra altro (ancora ${number(n)})`,

  deleteDocument: "Elimina per questo documento",
  deleteAll: "Elimina tutto",
  deleteDocumentTitle: "Eliminare le decisioni di questo documento?",
  deleteAllTitle: "Eliminare tutto ciò che è salvato?",
  deleteText:
    "Ciò che ha rifiutato, ignorato o disattivato verrà suggerito di nuovo. Viene eliminato anche ciò che il browser ha conservato del suo lavoro. Documenti e guide restano invariati. L’operazione non si può annullare.",
  delete: "Elimina",
  deleted: "Eliminato.",
};
