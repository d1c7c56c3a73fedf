import { counted, number } from "../../../ui/language.js";

/** @import { Words } from "./en.js" */

/** @type {Words} */
export const words = {
  title: "Relecture",
  check: "Vérifier",
  checkOptions: "Autres vérifications",
  checkSelection: "Vérifier la sélection",
  checkDocument: "Vérifier tout le document",

  guides: "Guides",
  chooseGuide: "Choisir un guide",

  ready: "Prêt à vérifier",
  readyText: "Cliquez sur « Vérifier ». Votre texte ne change que si vous insérez des suggestions.",
  clean: "Rien à corriger",
  nothingNew: "Rien de nouveau",
  heldBack: "Ce que vous avez déjà refusé, annulé ou ignoré n’est plus proposé.",
  showMemory: "Afficher ces décisions",
  finished: "Terminé",
  finishedText:
    "Il ne reste aucune suggestion. Acceptez ou refusez les modifications suivies dans l’onglet Révision de Word.",
  noText: "Aucun texte à vérifier",
  noTextDocument: "Le document est vide.",
  noTextSelection: "Sélectionnez du texte, puis vérifiez à nouveau la sélection.",
  incomplete: "La vérification n’est pas terminée. Des suggestions peuvent manquer.",
  goOn: "Terminer la vérification",
  showParagraph: "Afficher le paragraphe",
  selectionOnly: "Seule la sélection a été vérifiée.",

  noGrammar: "La grammaire n’a pas été vérifiée",
  modelMissingText: (language) =>
    `Le modèle (${language}) n’est pas prêt. Il est téléchargé une fois depuis Hugging Face, puis fonctionne sur cet ordinateur. Votre texte n’est pas transmis.`,
  fetchModel: (megabytes) => `Obtenir le modèle (${number(megabytes)} Mo)`,
  fetchingModel: "Téléchargement du modèle de grammaire…",
  preparingModel: "Préparation du modèle de grammaire…",
  modelReading: "Vérification de la grammaire…",
  modelStopped: "La grammaire n’a pas été vérifiée jusqu’au bout.",

  reading: "Lecture du document…",
  checking: "Vérification…",
  writing: "Insertion des modifications suivies…",
  found: (sure, asks) =>
    `${counted(sure, "correction sûre", "corrections sûres")}, ${number(asks)} à décider.`,

  sure: "Corrections sûres",
  asks: "À vous de décider",
  failed: "Non inséré",
  foldAll: "Replier",
  unfoldAll: "Déplier",
  dismiss: "Masquer",
  dismissAll: "Tout masquer",

  showPlace: "Afficher dans le document",
  insert: "Insérer",
  remove: "Supprimer",
  comment: "Commenter",
  commentOnly: "Ajouter seulement un commentaire",
  ignore: "Ignorer",
  ignoreInDocument: (text) => `Ignorer ${text ? `« ${text} »` : "ceci"} dans ce document`,
  ruleOff: "Désactiver cette règle",
  more: "Autres actions",
  insertGroup: (n) => `Insérer ce groupe (${number(n)})`,
  ignoreGroup: (n) => `Ignorer ce groupe (${number(n)})`,
  insertSure: (n) => `Insérer ${counted(n, "correction sûre", "corrections sûres")}`,
  withComments: "Ajouter les motifs en commentaires",

  inserted: (n) =>
    `${counted(n, "modification suivie insérée", "modifications suivies insérées")}.`,
  commented: (n) => `${counted(n, "commentaire ajouté", "commentaires ajoutés")}.`,
  notInserted: (n) => `${counted(n, "non insérée", "non insérées")}.`,
  uncommented: (n) => `Word a refusé ${counted(n, "commentaire", "commentaires")}.`,
  ignored: (n) => `${counted(n, "suggestion ignorée", "suggestions ignorées")}.`,
  cancelled: "Interrompu.",
  placeGone: "Ce passage a changé. Vérifiez à nouveau.",

  groupMore: (words) => `Autres actions pour « ${words} » et les cas semblables`,
  commentGroup: "Ajouter seulement des commentaires",
  quoted: (text) => `« ${text} »`,
  labelled: (label, text) => `${label} : ${text}`,

  ownWording: "Votre propre formulation",
  sameWording: "C’est déjà ce que dit le texte.",
  keepObjects: "Laissez tel quel le signe de l’appel de note ou de l’image.",
  leave: "Laisser",
  everywhere: "Votre choix vaut pour tout le document.",
  takeApart: "Décider de chaque passage séparément",

  byRule: "Par règle",
  inOrder: "Dans l’ordre",
  filter: "Type de suggestion",
  allKinds: "Tout",
  categories: {
    spelling: "Orthographe",
    grammar: "Grammaire",
    punctuation: "Ponctuation",
    figures: "Nombres",
    consistency: "Cohérence",
    style: "Style",
  },
  decided: (done, total) => `${counted(done, "traitée", "traitées")} sur ${number(total)}`,
  previous: "Suggestion précédente",
  next: "Suggestion suivante",
  upcoming: "Suggestions suivantes",
  keysTitle: "Touches",
  keys: [
    ["A", "accepter"],
    ["I", "ignorer"],
    ["E", "écrire"],
    ["← →", "parcourir"],
    ["Z", "annuler"],
    ["S", "toutes les sûres"],
  ],
  keysOff: "Cliquez ici pour utiliser les touches.",

  undoing: "Annulation…",
  undone: (step) => `Annulé : ${step}`,
  notUndone: (n) =>
    `Impossible de retirer ici ${counted(n, "modification", "modifications")}. Veuillez regarder le texte.`,
  retyped: "Word a gardé une modification suivie ; l’ancien texte a donc été réinséré.",
  step: {
    ignored: (words) => `« ${words} » ignoré`,
    ignoredSeveral: (n) => `${number(n)} suggestions ignorées`,
    commented: (words) => `commentaire sur « ${words} »`,
    corrections: (n) => `${number(n)} corrections`,
    switchedOff: (words) => `règle pour « ${words} » désactivée`,
    takenOut: (change) => `${change} retiré`,
  },
  insertedChanges: "Modifications insérées",
  takeBack: "Retirer",
  back: "Retour",

  automaticGuides: "Guides adaptés au texte",
  missingGuides: (names) =>
    `Ce document utilise aussi des guides absents de cet ordinateur : ${names}.`,
  cleanText: (n) =>
    `Les vérifications ci-dessous ne trouvent rien dans ${counted(n, "paragraphe", "paragraphes")}.`,
  whatWasChecked: "Ce qui a été vérifié",
  notAllChecked: "Tout n’a pas été vérifié",
  checked: "Vérifié",
  unchecked: "Non vérifié",
  checks: {
    general: "Règles de base",
    spelling: "Orthographe",
    consistency: "Cohérence",
    grammar: "Grammaire",
  },
  forLanguage: (check, language) => `${check}, ${language}`,
  unknownLanguage: "langue inconnue",
  notCheckedBecause: {
    off: "vérification désactivée",
    unavailable: "indisponible pour cette langue",
    "no-model": "le modèle manque",
  },
  switchOn: "Activer",
  editProfile: "Afficher le profil",
  leftAlone: "Laissé tel quel",
  wordsLeftAlone: (n) => counted(n, "mot épargné", "mots épargnés"),
  zones: {
    code: (n) => `${counted(n, "mot", "mots")} de code : aucune suggestion`,
    hidden: (n) =>
      `${counted(n, "mot masqué ou barré", "mots masqués ou barrés")} : aucune suggestion`,
    quotations: (n) =>
      `${counted(n, "mot", "mots")} dans des citations : seulement des questions sur la formulation`,
    references: (n) =>
      `${counted(n, "mot", "mots")} dans des titres et références : seulement des questions sur la formulation`,
  },
};

/** @type {Partial<Words>} */
export const inBrowser = {
  ready: "Les suggestions apparaissent ici",
  readyText:
    "Écrivez, ouvrez un fichier ou essayez l’exemple. Votre texte ne change que si vous acceptez une suggestion.",
  finishedText: "Il ne reste aucune suggestion. Téléchargez le texte corrigé.",
  noTextDocument: "Écrivez quelque chose ou ouvrez un fichier.",
  writing: "Acceptation…",
  failed: "Non accepté",
  insert: "Accepter",
  insertGroup: (n) => `Accepter ce groupe (${number(n)})`,
  insertSure: (n) => `Accepter ${counted(n, "correction sûre", "corrections sûres")}`,
  inserted: (n) => `${counted(n, "correction acceptée", "corrections acceptées")}.`,
  notInserted: (n) => `${counted(n, "non acceptée", "non acceptées")}.`,
  insertedChanges: "Modifications acceptées",
};
