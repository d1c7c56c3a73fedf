import { button, checkbox, enable, notice } from "../../ui/controls.js";
import { el, fill, uniqueId } from "../../ui/dom.js";
import { t } from "./strings/index.js";

/**
 * @import { Child } from "../../ui/dom.js"
 * @import { Pane } from "../view.js"
 * @import { Sources } from "./learning.js"
 */

const SUFFIXES = ".docx,.docm,.dotx,.dotm,.txt,.tsv,.csv,.xlsx,.xlsm,.ods,.m2";
const MOST_MEGABYTES = 75;

/** What to learn from. */
export class SourceForm {
  #pane;
  /** @type {Sources} */
  #sources;
  #list = el("ul", { class: "rows learn-files" });
  #messages = el("div", { class: "stack" });
  #add;

  /**
   * @param {Pane} pane
   * @param {(sources: Sources) => void} onStart
   */
  constructor(pane, onStart) {
    this.#pane = pane;
    const inWord = pane.host.name === "word";
    this.#sources = { document: inWord, decisions: false, patterns: true, files: [] };
    const input = el("input", { type: "file", accept: SUFFIXES, multiple: true, hidden: true });
    input.addEventListener("change", () => {
      this.#take([...(input.files ?? [])]);
      input.value = "";
    });
    this.#add = button(t.addFiles, () => input.click(), { icon: "folder" });
    const hint = el("p", { class: "hint", id: uniqueId() }, t.filesHint);
    this.#add.setAttribute("aria-describedby", hint.id);
    this.start = button(t.start, () => onStart(this.#sources), { look: "primary" });
    this.element = el("section", { class: "stack learn-form" }, [
      el("div", {}, el("h2", {}, t.heading), el("p", { class: "hint" }, t.intro)),
      el("div", { class: "panel stack", role: "group", "aria-label": t.sources }, [
        inWord && this.#choice("document", t.document),
        this.#choice("decisions", t.decisions, t.decisionsHint),
        el("div", { class: "stack learn-upload" }, this.#list, this.#add, input, hint),
      ]),
      this.#choice("patterns", t.patterns, t.patternsHint),
      this.start,
      this.#messages,
    ]);
    this.#draw();
  }

  /** @param {HTMLElement} area */
  takeDrops(area) {
    area.addEventListener("dragover", (event) => {
      if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
    });
    area.addEventListener("drop", (event) => {
      event.preventDefault();
      if (this.element.isConnected) this.#take([...(event.dataTransfer?.files ?? [])]);
    });
  }

  /** @param {Child[]} messages */
  tell(...messages) {
    fill(this.#messages, messages).scrollIntoView({ block: "nearest" });
  }

  /**
   * @param {"document" | "decisions" | "patterns"} key
   * @param {string} label
   * @param {string} [hint]
   */
  #choice(key, label, hint) {
    const words = [label, hint && el("span", { class: "hint" }, ` ${hint}`)];
    return checkbox(words, this.#sources[key], (checked) => {
      this.#sources[key] = checked;
      this.#draw();
    });
  }

  /**
   * A file that is added again takes the place of its earlier copy.
   * @param {File[]} added
   */
  #take(added) {
    const byName = new Map([...this.#sources.files, ...added].map((file) => [file.name, file]));
    const files = [...byName.values()];
    if (files.reduce((sum, { size }) => sum + size, 0) > MOST_MEGABYTES * 2 ** 20) {
      this.tell(notice("error", t.tooLargeText(MOST_MEGABYTES), { title: t.tooLarge }));
      return;
    }
    this.#sources.files = files;
    this.tell();
    this.#pane.announce(t.files(files.length));
    this.#draw();
  }

  /** @param {File} file */
  #row(file) {
    const remove = () => {
      this.#sources.files = this.#sources.files.filter((other) => other !== file);
      this.#add.focus();
      this.#draw();
    };
    const name = t.remove(file.name);
    return el("li", { class: "removable" }, [
      el("span", {}, file.name),
      button("", remove, { look: "subtle", icon: "close", small: true, name }),
    ]);
  }

  #draw() {
    const { document, decisions, files } = this.#sources;
    const rows = files.map((file) => this.#row(file));
    fill(this.#list, rows).hidden = !files.length;
    enable(this.start, document || decisions || files.length > 0);
  }
}
