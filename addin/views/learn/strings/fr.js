import { counted, number } from "../../../ui/language.js";

/** @type {typeof import("./en.js").en} */
export const fr = {
  title: "Apprendre",
  heading: "Apprendre des corrections",
  intro:
    "Hausstil cherche ce qui a souvent été corrigé et en tire des propositions de règles. Les documents restent sur cet ordinateur et ne sont pas enregistrés.",
  sources: "Sources de l’apprentissage",
  document: "Les modifications suivies de ce document",
  decisions: "Mes décisions enregistrées",
  decisionsHint: "Ce que vous avez accepté, refusé et ignoré.",
  addFiles: "Ajouter des documents…",
  filesHint:
    "Des fichiers Word avec modifications suivies, deux versions avec «\u00a0avant\u00a0» et «\u00a0après\u00a0» dans leur nom, ou un tableau de paires de phrases (.csv, .tsv).",
  files: (count) => `${counted(count, "fichier", "fichiers")} pour l’apprentissage`,
  remove: (name) => `Retirer ${name}`,
  tooLarge: "Ces fichiers n’ont pas été ajoutés",
  tooLargeText: (megabytes) =>
    `Ensemble, ils ne doivent pas dépasser ${megabytes}\u00a0Mo. Choisissez-en moins, ou lancez «\u00a0hausstil learn\u00a0» sur leur dossier.`,
  patterns: "Chercher aussi des motifs grammaticaux",
  patternsHint: "Par exemple les virgules et les terminaisons. Cela prend plus de temps.",
  start: "Proposer des règles",
  reading: "Lecture des documents…",
  learning: "Apprentissage…",
  meanwhile:
    "Avec beaucoup de documents, cela prend quelques minutes. Vous pouvez continuer à travailler, mais laissez Hausstil ouvert jusqu’à la fin.",
  cancelled: "L’apprentissage a été annulé",
  failures: {
    busy: ["Hausstil apprend dans une autre fenêtre", "Réessayez quand il aura terminé."],
    "learning-failed": [
      "L’apprentissage s’est interrompu",
      "La mémoire a peut-être manqué. Essayez avec moins de documents.",
    ],
  },
  noCorrections: "Aucune correction trouvée",
  noCorrectionsText:
    "Hausstil apprend des modifications suivies qui ne sont pas encore acceptées, de deux versions d’un texte et de vos décisions.",
  onlyRewritten:
    "Les passages modifiés ont été entièrement réécrits, et aucune règle n’en découle.",
  noRules: "Aucune règle ne découle de ces corrections",
  noRulesText: (count) =>
    `Rien ne se répète de façon fiable dans ${counted(count, "passage corrigé", "passages corrigés")}. Ajoutez d’autres documents.`,
  unused: (count) =>
    counted(count, "source n’a pas pu être utilisée", "sources n’ont pas pu être utilisées"),
  proposed: (count) => counted(count, "règle proposée", "règles proposées"),
  summary: ({ corrected, documents, rewritten }) =>
    `D’après ${counted(corrected, "passage corrigé", "passages corrigés")} dans ${counted(documents, "document", "documents")}.${rewritten ? ` Passages réécrits et donc écartés\u00a0: ${number(rewritten)}.` : ""}`,
  back: "Recommencer",
  quoting:
    "Les exemples citent vos documents et sont enregistrés avec chaque règle que vous adoptez.",
  leaveOut: "Enregistrer les règles sans exemples",
  show: "Afficher",
  filters: {
    high: "Les mieux attestées",
    all: "Toutes celles en attente",
    adopted: "Adoptées",
    refused: "Refusées",
  },
  filter: (name, count) => `${name} (${number(count)})`,
  none: "Il n’y a aucune proposition de ce genre.",
  more: (count) => `Afficher la suite (${number(count)})`,
  adoptAll: (count) => `Adopter ces ${number(count)} règles`,
  adoptedAll: (count) => `${counted(count, "règle ajoutée", "règles ajoutées")} à vos règles`,
  adopt: "Adopter",
  refuse: "Refuser",
  adopted: "Ajoutée à vos règles",
  refused: "Refusée",
  undone: "Décision annulée",
  ask: "Demande",
  askHint: "Cette règle ne fait que suggérer, et vous décidez à chaque fois.",
  known: "Un guide utilisé fait déjà cette correction.",
  counts: (corrected, found, documents) =>
    `Corrigé ${number(corrected)} fois sur ${number(found)}${documents > 1 ? ` · ${number(documents)} documents` : ""}`,
};
