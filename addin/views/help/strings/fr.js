export const fr = {
  title: "Aide",
  wait: "Un instant…",
  diagnosisHeading: "Signaler un problème",
  diagnosisText:
    "Un diagnostic indique les versions, l’état de l’installation et l’autotest, si vous l’avez lancé dans Word. Il ne contient rien de vos documents.",
  save: "Enregistrer un diagnostic",
  /** @param {string} path */
  saved: (path) => `Le diagnostic est enregistré sous ${path}`,
  diagnosis: "Diagnostic",
  sendIt: "Envoyez-nous le fichier ou ce texte. Il nomme vos dossiers et vos guides.",
  selfTestHeading: "Tester cette version de Word",
  selfTestText:
    "Word ne se comporte pas de la même façon dans toutes ses versions. L’autotest écrit un texte d’essai dans un nouveau document vide et rapporte ce que Word a fait.",
  start: "Lancer l’autotest",
  running: "Test de Word en cours…",
  report: "Rapport",
  reportHint:
    "Il ne contient rien de vos documents et fera partie du diagnostic que vous enregistrez maintenant. Fermez ce document sans l’enregistrer.",
  copy: "Copier le texte",
  copied: "Le texte est copié.",
  copyByHand: "Le texte est sélectionné. Copiez-le avec Ctrl+C, ou ⌘C sur Mac.",
  codeHeading: "Connecter Word",
  codeText:
    "Si votre service informatique a ajouté Hausstil à Word, un code y est demandé une fois.",
  showCode: "Afficher un code pour Word",
  /** @param {number} minutes */
  codeHint: (minutes) =>
    `Saisissez-le dans Hausstil, dans Word, d’ici ${minutes} minutes. Ne le communiquez à personne.`,
  pairHeading: "Connecter Word à Hausstil",
  pairText:
    "Ouvrez Hausstil depuis le menu Démarrer ou, sur Mac, depuis votre dossier Applications. Choisissez-y « Aide », puis « Afficher un code pour Word ».",
  code: "Code",
  connect: "Connecter",
  wrongCode: "Ce code est incorrect ou n’est plus valable. Vérifiez-le, ou affichez-en un nouveau.",
};
