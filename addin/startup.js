/**
 * Loads the page's module, and says why if that fails. It must run in any browser that Word has ever
 * used, so it is no module and has no arrow functions, template strings or trailing commas in calls.
 */

// biome-ignore-all lint/complexity/useArrowFunction: Internet Explorer cannot parse them.
// biome-ignore-all lint/style/useTemplate: Internet Explorer cannot parse them.

(function () {
  const ENGLISH = {
    title: "Hausstil could not start",
    old: "The browser that shows this pane is too old. Update Word; on a Mac, update macOS and Safari too. Hausstil needs Microsoft 365, Word 2024 or Word on the web.",
    missing:
      "A part of the pane did not load. Open Hausstil from the Start menu, or on a Mac from your Applications folder, then try again.",
    broken:
      "Update Word; on a Mac, update macOS and Safari too. If it keeps happening, report this message:",
    retry: "Try again",
  };
  const GERMAN = {
    title: "Hausstil konnte nicht starten",
    old: "Der Browser, der diesen Bereich anzeigt, ist zu alt. Aktualisieren Sie Word, auf einem Mac auch macOS und Safari. Hausstil braucht Microsoft 365, Word 2024 oder Word im Web.",
    missing:
      "Ein Teil dieses Bereichs wurde nicht geladen. Öffnen Sie Hausstil im Startmenü, auf dem Mac in Ihrem Ordner «Programme», und versuchen Sie es erneut.",
    broken:
      "Aktualisieren Sie Word, auf einem Mac auch macOS und Safari. Geschieht es wieder, melden Sie diesen Text:",
    retry: "Erneut versuchen",
  };
  const FRENCH = {
    title: "Hausstil n’a pas pu démarrer",
    old: "Le navigateur qui affiche ce volet est trop ancien. Mettez Word à jour et, sur Mac, aussi macOS et Safari. Hausstil nécessite Microsoft 365, Word 2024 ou Word sur le web.",
    missing:
      "Une partie de ce volet n’a pas été chargée. Ouvrez Hausstil depuis le menu Démarrer ou, sur Mac, depuis votre dossier Applications, puis réessayez.",
    broken:
      "Mettez Word à jour et, sur Mac, aussi macOS et Safari. Si cela se reproduit, signalez ce message :",
    retry: "Réessayer",
  };
  const ITALIAN = {
    title: "Non è stato possibile avviare Hausstil",
    old: "Il browser che mostra questo riquadro è troppo vecchio. Aggiorni Word e, su Mac, anche macOS e Safari. Hausstil richiede Microsoft 365, Word 2024 o Word sul web.",
    missing:
      "Una parte di questo riquadro non è stata caricata. Apra Hausstil dal menu Start o, su Mac, dalla sua cartella Applicazioni, poi riprovi.",
    broken:
      "Aggiorni Word e, su Mac, anche macOS e Safari. Se succede ancora, segnali questo messaggio:",
    retry: "Riprova",
  };
  /** @type {Record<string, typeof ENGLISH>} */
  const WORDS = { en: ENGLISH, de: GERMAN, fr: FRENCH, it: ITALIAN };
  const spoken = navigator.language
    .toLowerCase()
    .split("-")[0]
    .replace(/^(gsw|rm)$/, "de");
  const language = WORDS[spoken] ? spoken : "en";
  const words = WORDS[language];
  const root = /** @type {HTMLElement} */ (document.getElementById("pane"));

  /**
   * @param {Element} parent
   * @param {string} tag
   * @param {string} className
   * @param {string} text
   */
  function add(parent, tag, className, text) {
    const element = parent.appendChild(document.createElement(tag));
    element.className = className;
    element.textContent = text;
    return element;
  }

  /**
   * @param {string} advice
   * @param {string} detail
   */
  function explain(advice, detail) {
    document.documentElement.lang = language;
    const isDark = matchMedia("(prefers-color-scheme: dark)").matches;
    document.documentElement.setAttribute("data-theme", isDark ? "dark" : "light");
    root.textContent = "";
    const message = add(add(root, "main", "", ""), "div", "empty-state start-failure", "");
    message.setAttribute("role", "alert");
    add(message, "h1", "", words.title);
    add(message, "p", "", advice);
    if (detail) add(message, "code", "", detail);
    add(message, "button", "button primary", words.retry).onclick = function () {
      location.reload();
    };
  }

  // Of all that the pane uses, this came last: in WebKit 15.4 and Chromium 100.
  if (typeof AbortSignal === "undefined" || !AbortSignal.prototype.throwIfAborted) {
    explain(words.old, "");
    return;
  }

  let failure = "";
  window.addEventListener("error", function (event) {
    const isOurs = event.filename.indexOf(location.origin) === 0;
    const place = event.filename.slice(location.origin.length + 1).split(/[?#]/)[0];
    if (isOurs) failure = event.message + " (" + place + ":" + event.lineno + ")";
    else failure = failure || event.message;
  });
  const script = document.createElement("script");
  script.type = "module";
  script.src = String(root.getAttribute("data-module"));
  script.onerror = function () {
    explain(words.missing, "");
  };
  // Once `startPane` has marked the root, it explains its failures itself.
  script.onload = function () {
    if (!root.classList.contains("pane")) explain(words.broken, failure);
  };
  document.head.appendChild(script);
})();
