import { counted } from "../../../ui/language.js";

/** @type {typeof import("./en.js").en} */
export const fr = {
  text: "Texte",
  yourText: "Votre texte",
  textFile: "Texte",
  corrected: "corrigé",
  typeHere: "Tapez ou collez votre texte ici.",
  welcome: "Ou déposez ici un fichier Word ou texte",
  welcomeText:
    "Vous le récupérez corrigé, avec des modifications suivies pour un fichier Word. Rien ne quitte cet ordinateur.",
  chooseFile: "Choisir un fichier",
  trySample: "Essayer un exemple",
  newText: "Nouveau",
  open: "Ouvrir",
  download: "Télécharger",
  clickToAccept: "Cliquez pour accepter.",

  opening: (name) => `Ouverture de ${name}…`,
  notOpened: "Impossible d’ouvrir ce fichier",
  tooLarge: (megabytes) =>
    `Le navigateur accepte des fichiers jusqu’à ${megabytes} Mo. Vérifiez celui-ci dans Word, ou avec «hausstil fix».`,

  saving: "Préparation du fichier…",
  notSaved: "Le téléchargement a échoué",
  saved: (name, tracked) =>
    `«${name}» se trouve dans vos téléchargements${tracked ? ", avec les corrections en modifications suivies" : ""}.`,
  omitted: (n) =>
    `Il manque dans le fichier ${counted(n, "modification ou commentaire", "modifications ou commentaires")}`,

  resumed: (n) =>
    `Votre travail sur ce fichier est rétabli: ${counted(n, "modification", "modifications")}.`,
  lost: (n) =>
    `Vos modifications dans ${counted(n, "paragraphe", "paragraphes")} n’ont pas pu être rétablies.`,
  earlier: "Vous avez accepté ceci précédemment.",
  takeBack: "Retirer",
  startAgain: "Recommencer",
  startAgainTitle: "Recommencer avec ce fichier?",
  startAgainText:
    "Hausstil oublie ce que vous y avez accepté et ignoré. Cette action est irréversible.",
  notKept:
    "Ce navigateur ne peut pas conserver votre travail. Téléchargez-le avant de fermer ou de recharger la page.",

  discardTitle: "Abandonner vos modifications?",
  discardText: "Vous n’avez pas téléchargé le texte dans son état actuel.",
  discard: "Abandonner",
};
