import { button, confirmed, notice, progress } from "../../ui/controls.js";
import { el, fill, uniqueId } from "../../ui/dom.js";
import { base64 } from "../../ui/files.js";
import { languageName, strings } from "../../ui/language.js";
import { explain } from "../../ui/problems.js";
import { removableRow } from "../rules/parts.js";

/**
 * @import { Pane } from "../view.js"
 *
 * @typedef {{ name: string, language: string, variety: string }} Added
 * @typedef {{ name: string, title: string, publisher: string, size: number }} Offer
 * @typedef {{ dictionaries: Added[], offers: Offer[] }} Listing
 */

const en = {
  title: "More languages",
  intro: "Spelling is checked in German, English, French and Italian. Others need a dictionary.",
  fetch: (/** @type {string} */ title) => `Download ${title}`,
  fetchHint: (/** @type {string} */ publisher, /** @type {number} */ megabytes) =>
    `From ${publisher}, through GitHub, ${megabytes} MB. None of your text is sent.`,
  add: "Add a dictionary…",
  addHint:
    "Choose a Hunspell dictionary: its .dic and .aff files together, or a LibreOffice or Firefox extension. This also adds a Romansh idiom.",
  working: "Adding the dictionary",
  added: "The dictionary is in use.",
  remove: (/** @type {string} */ title) => `Remove ${title}`,
  removeText: "Hausstil then no longer checks spelling with this dictionary.",
  removeLabel: "Remove",
};

const t = strings(
  en,
  {
    title: "Weitere Sprachen",
    intro:
      "Die Rechtschreibung wird auf Deutsch, Englisch, Französisch und Italienisch geprüft. Andere Sprachen brauchen ein Wörterbuch.",
    fetch: (title) => `${title} herunterladen`,
    fetchHint: (publisher, megabytes) =>
      `Von ${publisher}, über GitHub, ${megabytes} MB. Von Ihrem Text wird nichts gesendet.`,
    add: "Wörterbuch hinzufügen …",
    addHint:
      "Wählen Sie ein Hunspell-Wörterbuch: die .dic- und die .aff-Datei zusammen oder eine Erweiterung für LibreOffice oder Firefox. So fügen Sie auch ein rätoromanisches Idiom hinzu.",
    working: "Das Wörterbuch wird hinzugefügt",
    added: "Das Wörterbuch wird verwendet.",
    remove: (title) => `${title} entfernen`,
    removeText: "Hausstil prüft die Rechtschreibung dann nicht mehr mit diesem Wörterbuch.",
    removeLabel: "Entfernen",
  },
  {
    title: "Autres langues",
    intro:
      "L’orthographe est vérifiée en allemand, en anglais, en français et en italien. Les autres langues demandent un dictionnaire.",
    fetch: (title) => `Télécharger ${title}`,
    fetchHint: (publisher, megabytes) =>
      `De ${publisher}, via GitHub, ${megabytes} Mo. Rien de votre texte n’est envoyé.`,
    add: "Ajouter un dictionnaire…",
    addHint:
      "Choisissez un dictionnaire Hunspell\u00a0: ses fichiers .dic et .aff ensemble, ou une extension pour LibreOffice ou Firefox. Vous ajoutez ainsi aussi un idiome romanche.",
    working: "Ajout du dictionnaire",
    added: "Le dictionnaire est utilisé.",
    remove: (title) => `Retirer ${title}`,
    removeText: "Hausstil ne vérifiera plus l’orthographe avec ce dictionnaire.",
    removeLabel: "Retirer",
  },
  {
    title: "Altre lingue",
    intro:
      "L’ortografia viene controllata in tedesco, inglese, francese e italiano. Per le altre lingue serve un dizionario.",
    fetch: (title) => `Scarica ${title}`,
    fetchHint: (publisher, megabytes) =>
      `Da ${publisher}, tramite GitHub, ${megabytes} MB. Nulla del testo viene inviato.`,
    add: "Aggiungi un dizionario…",
    addHint:
      "Scegliere un dizionario Hunspell: i suoi file .dic e .aff insieme, oppure un’estensione per LibreOffice o Firefox. Così si aggiunge anche un idioma romancio.",
    working: "Aggiunta del dizionario",
    added: "Il dizionario è in uso.",
    remove: (title) => `Rimuovi ${title}`,
    removeText: "Hausstil non controllerà più l’ortografia con questo dizionario.",
    removeLabel: "Rimuovi",
  },
);

const SUFFIXES = ".dic,.aff,.oxt,.xpi,.zip";

/** The dictionaries that the user has added for further languages, and the ways to add one. */
export class Languages {
  #pane;
  #isBusy = false;
  #added = el("ul", { class: "panel rows", hidden: true });
  #offers = el("div", { class: "stack" });
  #message = el("div", { "aria-live": "polite" });
  #add;

  /** @param {Pane} pane */
  constructor(pane) {
    this.#pane = pane;
    const input = el("input", { type: "file", accept: SUFFIXES, multiple: true, hidden: true });
    input.addEventListener("change", () => {
      if (input.files?.length) this.#upload([...input.files]);
      input.value = "";
    });
    this.#add = button(t.add, () => input.click(), { icon: "folder" });
    this.element = el("section", { class: "stack languages" }, [
      el("div", {}, el("h2", {}, t.title), el("p", { class: "hint" }, t.intro)),
      this.#added,
      this.#offers,
      explained(this.#add, t.addHint),
      this.#message,
      input,
    ]);
  }

  async show() {
    try {
      this.#draw(await this.#pane.api.get("dictionaries"));
    } catch (error) {
      fill(this.#message, notice("error", explain(error).text));
    }
  }

  /** @param {Listing} listing */
  #draw({ dictionaries, offers }) {
    const rows = dictionaries.map(({ name, language, variety }) => {
      const title = `${variety || languageName(language)} (${name})`;
      return removableRow(title, t.remove(title), () => this.#remove(name, title));
    });
    fill(this.#added, rows).hidden = !rows.length;
    const choices = offers.map(({ name, title, publisher, size }) => {
      const fetch = () => this.#change("dictionaries/fetch", async () => ({ name }), t.added);
      const hint = t.fetchHint(publisher, Math.round(size / 1e6));
      return explained(button(t.fetch(title), fetch), hint);
    });
    fill(this.#offers, choices);
  }

  /** @param {File[]} chosen */
  #upload(chosen) {
    const read = async (/** @type {File} */ file) => ({
      name: file.name,
      data: await base64(file),
    });
    const body = async () => ({ files: await Promise.all(chosen.map(read)) });
    return this.#change("dictionaries", body, t.added);
  }

  /**
   * @param {string} name
   * @param {string} title
   */
  async #remove(name, title) {
    if (!(await confirmed(t.remove(title), t.removeText, t.removeLabel))) return;
    await this.#change("dictionaries/remove", async () => ({ name }));
  }

  /**
   * @param {string} route
   * @param {() => Promise<object>} body
   * @param {string} [success] Given for a change that takes a while.
   */
  async #change(route, body, success) {
    if (this.#isBusy) return;
    this.#isBusy = true;
    const bar = progress();
    bar.update(t.working);
    fill(this.#message, success && bar.element);
    try {
      const listing = await this.#pane.api.send("POST", route, await body());
      // The button that was pressed is about to go.
      if (this.element.contains(document.activeElement)) this.#add.focus();
      this.#draw(listing);
      fill(this.#message, success && notice("success", success));
      await this.#pane.review.refresh();
    } catch (error) {
      fill(this.#message, notice("error", explain(error).text));
    } finally {
      this.#isBusy = false;
    }
  }
}

/**
 * @param {HTMLElement} control
 * @param {string} text
 */
function explained(control, text) {
  const hint = el("p", { class: "hint", id: uniqueId() }, text);
  control.setAttribute("aria-describedby", hint.id);
  return el("div", { class: "field" }, el("div", { class: "buttons" }, control), hint);
}
