import { counted, number } from "../../../ui/language.js";

/** @import { Words } from "./en.js" */

/** @type {Words} */
export const words = {
  title: "Revisione",
  check: "Controlla",
  checkOptions: "Altri controlli",
  checkSelection: "Controlla la selezione",
  checkDocument: "Controlla tutto il documento",

  guides: "Guide",
  chooseGuide: "Scegli una guida",

  ready: "Pronto per il controllo",
  readyText: "Prema «Controlla». Il testo cambia solo quando inserisce dei suggerimenti.",
  clean: "Niente da correggere",
  nothingNew: "Niente di nuovo",
  heldBack: "Ciò che ha già rifiutato, annullato o ignorato non viene più suggerito.",
  showMemory: "Mostra queste decisioni",
  finished: "Tutto fatto",
  finishedText:
    "Non restano suggerimenti. Accetti o rifiuti le revisioni nella scheda Revisione di Word.",
  noText: "Nessun testo da controllare",
  noTextDocument: "Il documento è vuoto.",
  noTextSelection: "Selezioni del testo, poi controlli di nuovo la selezione.",
  incomplete: "Il controllo non è terminato. Potrebbero mancare dei suggerimenti.",
  goOn: "Termina il controllo",
  showParagraph: "Mostra il paragrafo",
  selectionOnly: "È stata controllata solo la selezione.",

  noGrammar: "La grammatica non è stata controllata",
  modelMissingText: (language) =>
    `Il modello (${language}) non è pronto. Viene scaricato una volta da Hugging Face e poi funziona su questo computer. Il suo testo non viene trasmesso.`,
  fetchModel: (megabytes) => `Scarica il modello (${number(megabytes)} MB)`,
  fetchingModel: "Scaricamento del modello grammaticale…",
  preparingModel: "Preparazione del modello grammaticale…",
  modelReading: "Controllo della grammatica…",
  modelStopped: "La grammatica non è stata controllata fino in fondo.",

  reading: "Lettura del documento…",
  checking: "Controllo in corso…",
  writing: "Inserimento delle revisioni…",
  found: (sure, asks) =>
    `${counted(sure, "correzione sicura", "correzioni sicure")}, ${number(asks)} da decidere.`,

  sure: "Correzioni sicure",
  asks: "Da decidere",
  failed: "Non inserito",
  foldAll: "Comprimi",
  unfoldAll: "Espandi",
  dismiss: "Nascondi",
  dismissAll: "Nascondi tutto",

  showPlace: "Mostra nel documento",
  insert: "Inserisci",
  remove: "Elimina",
  comment: "Commenta",
  commentOnly: "Aggiungi solo un commento",
  ignore: "Ignora",
  ignoreInDocument: (text) => `Ignora ${text ? `«${text}»` : "questo caso"} in questo documento`,
  ruleOff: "Disattiva questa regola",
  more: "Altre azioni",
  insertGroup: (n) => `Inserisci questo gruppo (${number(n)})`,
  ignoreGroup: (n) => `Ignora questo gruppo (${number(n)})`,
  insertSure: (n) => `Inserisci ${counted(n, "correzione sicura", "correzioni sicure")}`,
  withComments: "Aggiungi i motivi come commenti",

  inserted: (n) => `${counted(n, "revisione inserita", "revisioni inserite")}.`,
  commented: (n) => `${counted(n, "commento aggiunto", "commenti aggiunti")}.`,
  notInserted: (n) => `${counted(n, "non inserita", "non inserite")}.`,
  uncommented: (n) => `Word ha rifiutato ${counted(n, "commento", "commenti")}.`,
  ignored: (n) => `${counted(n, "suggerimento ignorato", "suggerimenti ignorati")}.`,
  cancelled: "Interrotto.",
  placeGone: "Questo passaggio è cambiato. Controlli di nuovo.",

  groupMore: (words) => `Altre azioni per «${words}» e casi simili`,
  commentGroup: "Aggiungi solo dei commenti",
  quoted: (text) => `«${text}»`,
  labelled: (label, text) => `${label}: ${text}`,

  ownWording: "La sua formulazione",
  sameWording: "Il testo dice già così.",
  keepObjects: "Lasci invariato il segno della nota o dell’immagine.",
  leave: "Lascia",
  everywhere: "La sua scelta vale per tutto il documento.",
  takeApart: "Decidi ogni caso separatamente",

  byRule: "Per regola",
  inOrder: "In ordine",
  filter: "Tipo di suggerimento",
  allKinds: "Tutti",
  categories: {
    spelling: "Ortografia",
    grammar: "Grammatica",
    punctuation: "Punteggiatura",
    figures: "Cifre",
    consistency: "Coerenza",
    style: "Stile",
  },
  decided: (done, total) => `${counted(done, "deciso", "decisi")} su ${number(total)}`,
  previous: "Suggerimento precedente",
  next: "Suggerimento successivo",
  upcoming: "Prossimi suggerimenti",
  keysTitle: "Tasti",
  keys: [
    ["A", "accetta"],
    ["I", "ignora"],
    ["E", "scrivi"],
    ["← →", "scorri"],
    ["Z", "annulla"],
    ["S", "tutte le sicure"],
  ],
  keysOff: "Faccia clic qui per usare i tasti.",

  undoing: "Annullamento…",
  undone: (step) => `Annullato: ${step}`,
  notUndone: (n) =>
    `Qui non è stato possibile ritirare ${counted(n, "modifica", "modifiche")}. Guardi il testo.`,
  retyped: "Word ha mantenuto una revisione, perciò il testo precedente è stato reinserito.",
  step: {
    ignored: (words) => `«${words}» ignorato`,
    ignoredSeveral: (n) => `${number(n)} suggerimenti ignorati`,
    commented: (words) => `commento su «${words}»`,
    corrections: (n) => `${number(n)} correzioni`,
    switchedOff: (words) => `regola per «${words}» disattivata`,
    takenOut: (change) => `${change} ritirato`,
  },
  insertedChanges: "Modifiche inserite",
  takeBack: "Ritira",
  back: "Indietro",

  automaticGuides: "Guide adatte al testo",
  missingGuides: (names) =>
    `Questo documento usa anche guide che mancano su questo computer: ${names}.`,
  cleanText: (n) =>
    `I controlli seguenti non trovano nulla in ${counted(n, "paragrafo", "paragrafi")}.`,
  whatWasChecked: "Che cosa è stato controllato",
  notAllChecked: "Non tutto è stato controllato",
  checked: "Controllato",
  unchecked: "Non controllato",
  checks: {
    general: "Regole di base",
    spelling: "Ortografia",
    consistency: "Coerenza",
    grammar: "Grammatica",
  },
  forLanguage: (check, language) => `${check}, ${language}`,
  unknownLanguage: "lingua sconosciuta",
  notCheckedBecause: {
    off: "controllo disattivato",
    unavailable: "non disponibile per questa lingua",
    "no-model": "manca il modello",
  },
  switchOn: "Attiva",
  editProfile: "Mostra il profilo",
  leftAlone: "Lasciato com’è",
  wordsLeftAlone: (n) => counted(n, "parola risparmiata", "parole risparmiate"),
  zones: {
    code: (n) => `${counted(n, "parola", "parole")} di codice: nessun suggerimento`,
    hidden: (n) =>
      `${counted(n, "parola nascosta o barrata", "parole nascoste o barrate")}: nessun suggerimento`,
    quotations: (n) =>
      `${counted(n, "parola", "parole")} in citazioni: solo domande sulla formulazione`,
    references: (n) =>
      `${counted(n, "parola", "parole")} in titoli e riferimenti: solo domande sulla formulazione`,
  },
};

/** @type {Partial<Words>} */
export const inBrowser = {
  ready: "Qui compaiono i suggerimenti",
  readyText:
    "Scriva, apra un file o provi l’esempio. Il testo cambia solo quando accetta un suggerimento.",
  finishedText: "Non restano suggerimenti. Scarichi il testo corretto.",
  noTextDocument: "Scriva qualcosa o apra un file.",
  writing: "Accettazione…",
  failed: "Non accettato",
  insert: "Accetta",
  insertGroup: (n) => `Accetta questo gruppo (${number(n)})`,
  insertSure: (n) => `Accetta ${counted(n, "correzione sicura", "correzioni sicure")}`,
  inserted: (n) => `${counted(n, "correzione accettata", "correzioni accettate")}.`,
  notInserted: (n) => `${counted(n, "non accettata", "non accettate")}.`,
  insertedChanges: "Modifiche accettate",
};
