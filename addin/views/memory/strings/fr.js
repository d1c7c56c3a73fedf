import { counted, number } from "../../../ui/language.js";

/** @type {typeof import("./en.js").en} */
export const fr = {
  title: "Mémoire",
  empty: "Rien n’est encore enregistré",
  emptyText:
    "Hausstil retient ce que vous insérez, ignorez ou refusez, afin de ne pas le suggérer deux fois. Tout reste sur cet ordinateur.",

  rules: "Le bilan des règles",
  rulesHint: "Ce que vous acceptez ou refusez dans Word compte dès la prochaine vérification.",
  doubtful: (n) => `${counted(n, "règle est souvent refusée", "règles sont souvent refusées")}`,
  doubtfulText: "Pensez à modifier une telle règle, ou à la désactiver.",
  mostlyRejected: "Souvent refusée",
  off: "Désactivée",
  switchOff: "Désactiver",
  switchOn: "Activer",
  counts: {
    accepted: "acceptée(s)",
    rejected: "refusée(s)",
    ignored: "ignorée(s)",
    pending: "en attente",
  },

  stored: "Ce qui est enregistré",
  storedHint:
    "Chaque décision est conservée avec quelques mots de contexte, sur cet ordinateur seulement. Ce que Hausstil oublie, il le suggère à nouveau.",
  show: "Afficher",
  filters: {
    all: "Tout",
    document: "Ce document",
    inserted: "Inséré",
    ignoredOnce: "Ignoré une fois ou commenté",
    ignoredInDocument: "Ignoré dans un document",
    ruleOff: "Règles désactivées",
    termRefused: "Termes refusés",
  },
  kinds: {
    pending: "Inséré, en attente",
    accepted: "Accepté",
    rejected: "Refusé",
    ignoredOnce: "Ignoré une fois",
    ignoredInDocument: "Ignoré dans un document",
    ruleOff: "Règle désactivée",
    termRefused: "Refusé comme terme",
  },
  none: "Rien de tel n’est enregistré.",
  forget: "Oublier",
  forgotten: "Oublié.",
  more: (n) => `Afficher plus (encore ${number(n)})`,

  deleteDocument: "Supprimer pour ce document",
  deleteAll: "Tout supprimer",
  deleteDocumentTitle: "Supprimer les décisions de ce document?",
  deleteAllTitle: "Supprimer tout ce qui est enregistré?",
  deleteText:
    "Ce que vous avez refusé, ignoré ou désactivé sera suggéré à nouveau. Ce que le navigateur a conservé de votre travail est aussi supprimé. Vos documents et vos guides restent tels quels. Cette action est irréversible.",
  delete: "Supprimer",
  deleted: "Supprimé.",
};
