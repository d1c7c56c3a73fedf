import { counted } from "../../../ui/language.js";

/** @type {typeof import("./en.js").en} */
export const it = {
  text: "Testo",
  yourText: "Il suo testo",
  textFile: "Testo",
  corrected: "corretto",
  typeHere: "Scriva o incolli qui il suo testo.",
  welcome: "Oppure trascini qui un file di Word o di testo",
  welcomeText:
    "Lo riceve corretto; in un file di Word le correzioni sono revisioni. Nulla lascia questo computer.",
  chooseFile: "Scegli un file",
  trySample: "Prova un esempio",
  newText: "Nuovo",
  open: "Apri",
  download: "Scarica",
  clickToAccept: "Faccia clic per accettare.",

  opening: (name) => `Apertura di ${name}…`,
  notOpened: "Impossibile aprire questo file",
  tooLarge: (megabytes) =>
    `Il browser accetta file fino a ${megabytes} MB. Controlli questo in Word, oppure con «hausstil fix».`,

  saving: "Preparazione del file…",
  notSaved: "Il download non è riuscito",
  saved: (name, tracked) =>
    `«${name}» si trova nei suoi download${tracked ? ", con le correzioni come revisioni" : ""}.`,
  omitted: (n) => `Non nel file: ${counted(n, "modifica o commento", "modifiche o commenti")}`,

  resumed: (n) =>
    `Il suo lavoro su questo file è stato ripristinato: ${counted(n, "modifica", "modifiche")}.`,
  lost: (n) =>
    `Non è stato possibile ripristinare le sue modifiche in ${counted(n, "paragrafo", "paragrafi")}.`,
  earlier: "Ha accettato questa modifica in precedenza.",
  takeBack: "Ritira",
  startAgain: "Ricomincia",
  startAgainTitle: "Ricominciare con questo file?",
  startAgainText:
    "Hausstil dimentica ciò che vi ha accettato e ignorato. L’operazione non si può annullare.",
  notKept:
    "Questo browser non può conservare il suo lavoro. Lo scarichi prima di chiudere o ricaricare la pagina.",

  discardTitle: "Scartare le modifiche?",
  discardText: "Non ha scaricato il testo nella versione attuale.",
  discard: "Scarta",
};
