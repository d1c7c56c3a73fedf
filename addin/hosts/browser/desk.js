import { remember } from "../../review/settings.js";
import { revision, visible } from "../../ui/changes.js";
import { button, confirmed, enable, notice, spinner } from "../../ui/controls.js";
import { el, fill } from "../../ui/dom.js";
import { icon } from "../../ui/icons.js";
import { explain } from "../../ui/problems.js";
import { t as common } from "../../ui/strings.js";
import { FileSheet } from "./file-sheet.js";
import { documentId, forgetWork, keepOpen, keyOf, lastOpen, workOn } from "./kept-work.js";
import { handleMarks } from "./marks.js";
import { openFile } from "./opened-file.js";
import { guidesIfSample, sampleFile } from "./sample.js";
import { t } from "./strings/index.js";
import { TypedSheet } from "./typed-sheet.js";

/**
 * @import { State } from "../../review/state.js"
 * @import { Pane } from "../../views/view.js"
 * @import { BrowserHost, Omission, Sheet } from "./index.js"
 * @import { Work } from "./kept-work.js"
 */

/** Milliseconds without a keystroke before typed text is checked. */
const PAUSE = 350;
const DOWNLOAD_LINK_LIFE = 60_000;
const MOST_OMISSIONS_LISTED = 50;

/** What stands in for Word beside the pane: the text, and buttons to open, undo and download. */
export class Desk {
  #host;
  #pane;
  /** @type {Sheet} */
  #sheet = this.#typedSheet();
  /** The sheet's content when it was opened or last downloaded. */
  #saved = this.#sheet.content;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #pause;
  #working = false;
  #warnedOfStorage = false;
  #name = el("span", { class: "desk-name one-line" });
  #chooser = el("input", { type: "file", accept: ".docx,.docm,.dotx,.dotm,.txt", hidden: true });
  #undo = button(common.undo, () => this.#pane.review.undo(), { look: "subtle", icon: "undo" });
  #download = button(t.download, () => this.#save(), { icon: "download" });
  #messages = el("div", { class: "desk-messages" });
  #scroller = el("div", { class: "desk-scroller", role: "group", tabindex: 0 });
  #welcome = el("div", { class: "welcome" }, [
    icon("document"),
    el("h2", {}, t.welcome),
    el("p", {}, t.welcomeText),
    el("div", { class: "buttons" }, [
      button(t.chooseFile, () => this.#chooser.click(), { look: "primary" }),
      button(t.trySample, () => this.#open(sampleFile())),
    ]),
  ]);

  /**
   * @param {BrowserHost} host
   * @param {Pane} pane
   */
  constructor(host, pane) {
    this.#host = host;
    this.#pane = pane;
    const bar = el("div", { class: "desk-bar" }, [
      el("img", { src: "icons/icon-64.png", alt: "Hausstil" }),
      this.#name,
      button(t.newText, () => this.#startTyping(), { look: "subtle", icon: "add" }),
      button(t.open, () => this.#chooser.click(), { look: "subtle", icon: "folder" }),
      this.#undo,
      this.#download,
      this.#chooser,
    ]);
    this.element = el("section", { class: "desk", "aria-label": t.text }, [
      bar,
      this.#messages,
      this.#scroller,
    ]);
    this.#listen();
    handleMarks(this.#scroller, pane, (key) => this.#removeEarlier(key));
    pane.review.subscribe((state, before) => this.#update(state, before));
    this.#resume();
  }

  /** Shows what this tab had open before a reload, or else the empty page. */
  async #resume() {
    this.#working = true;
    this.#updateBar();
    const { file, typed } = await lastOpen();
    await this.#put(this.#typedSheet(typed?.text), t.yourText, typed?.values);
    this.#saved = "";
    this.#working = false;
    this.#updateBar();
    if (file) await this.#open(file);
  }

  #listen() {
    this.#chooser.addEventListener("change", () => {
      const [file] = this.#chooser.files ?? [];
      this.#chooser.value = "";
      if (file) this.#open(file);
    });
    window.addEventListener("dragover", (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      this.element.classList.add("dropping");
    });
    window.addEventListener("dragleave", () => this.element.classList.remove("dropping"));
    window.addEventListener("drop", (event) => {
      this.element.classList.remove("dropping");
      const [file] = event.dataTransfer?.files ?? [];
      if (!file || event.defaultPrevented) return;
      event.preventDefault();
      this.#open(file);
    });
    window.addEventListener("beforeunload", (event) => this.#wouldBeLost && event.preventDefault());
    this.#scroller.addEventListener("focusout", () => this.#pause && this.#checkTyped());
  }

  get #unsaved() {
    return this.#sheet.content !== this.#saved;
  }

  /** The work on a file comes back with the file. Typed text goes with its tab. */
  get #wouldBeLost() {
    return this.#unsaved && !(this.#sheet.key && this.#host.keeping === "kept");
  }

  /**
   * @param {State} state
   * @param {State} before
   */
  #update(state, before) {
    if (state.suggestions !== before.suggestions) {
      this.#sheet.mark(state.suggestions, state.paragraphs);
    }
    const isAtRisk = this.#host.keeping === "failed" && this.#unsaved;
    if (isAtRisk && !this.#warnedOfStorage) this.#say("warning", t.notKept);
    this.#warnedOfStorage = isAtRisk;
    this.#updateBar();
  }

  #updateBar() {
    const { history, activity } = this.#pane.review.state;
    const undoable = history.length > 0;
    enable(this.#undo, undoable && !activity && !this.#pause);
    enable(this.#download, Boolean(this.#sheet.content) && !this.#working);
    this.#download.classList.toggle("primary", this.#unsaved && undoable);
    this.#welcome.hidden = Boolean(this.#sheet.content);
    this.element.setAttribute("aria-busy", String(this.#working || Boolean(this.#pause)));
  }

  /** @param {string} [text] */
  #typedSheet(text) {
    const onTyped = () => {
      this.#host.keep();
      clearTimeout(this.#pause);
      this.#pause = setTimeout(() => this.#checkTyped(), PAUSE);
      this.#updateBar();
    };
    return new TypedSheet(onTyped, text);
  }

  #checkTyped() {
    clearTimeout(this.#pause);
    this.#pause = undefined;
    this.#pane.review.follow();
  }

  async #startTyping() {
    if (!(await this.#mayDiscard())) return;
    const sheet = this.#typedSheet();
    await this.#put(sheet, t.yourText);
    await forgetWork(undefined);
    sheet.focus();
  }

  /** @param {File} file */
  #open(file) {
    const { api } = this.#pane;
    return this.#work(t.opening(file.name), t.notOpened, async () => {
      const opened = await openFile(api, file);
      const sampleGuides = await guidesIfSample(file);
      if (sampleGuides) opened.paragraphs[0].style = "Title";
      fill(this.#messages);
      if (!(await this.#mayDiscard())) return;
      const key = await keyOf(file);
      const [work, document] = [await workOn(key), await documentId(key)];
      const sheet = new FileSheet(api, opened, key, work?.changed);
      await keepOpen(key, file);
      await this.#put(sheet, file.name, work?.values, () => {
        if (!work) remember(this.#host, { document, guides: sampleGuides ?? [] });
        this.#sayResumed(sheet, () => this.#startAgain(file));
        this.#scroller.focus();
      });
    });
  }

  /**
   * @param {FileSheet} sheet
   * @param {() => unknown} startAgain
   */
  #sayResumed({ changeCount, lost }, startAgain) {
    const lines = [changeCount && t.resumed(changeCount), lost && t.lost(lost)].filter(Boolean);
    if (!lines.length) return;
    const action = { label: t.startAgain, run: startAgain };
    this.#say(lost ? "warning" : "info", lines.join(" "), { action });
    this.#pane.announce(lines.join(" "));
  }

  /** @param {File} file */
  async #startAgain(file) {
    if (!(await confirmed(t.startAgainTitle, t.startAgainText, t.startAgain))) return;
    const { api, review } = this.#pane;
    await review.attempt(async () => {
      const document = review.document ?? (await documentId(await keyOf(file)));
      await api.send("DELETE", `decisions?${new URLSearchParams({ document })}`);
      await this.#host.forget("document");
      this.#saved = this.#sheet.content;
      await this.#open(file);
    });
  }

  /** @param {string} key */
  async #removeEarlier(key) {
    if (!(this.#sheet instanceof FileSheet) || this.#pane.review.state.activity) return;
    this.#sheet.removeEarlier(key);
    this.#pane.review.follow();
    await this.#host.keep();
  }

  async #mayDiscard() {
    return !this.#wouldBeLost || confirmed(t.discardTitle, t.discardText, t.discard);
  }

  /**
   * Resolves as soon as the sheet shows, while its check may still run.
   * @param {Sheet} sheet
   * @param {string} name
   * @param {Work["values"]} [values]
   * @param {() => void} [prepare] Runs before the review starts on the sheet.
   */
  #put(sheet, name, values, prepare) {
    return new Promise((resolve) => {
      const exchange = () => {
        this.#sheet = sheet;
        this.#saved = sheet.content;
        this.#host.open(sheet, values);
        fill(this.#name, name).title = name;
        fill(this.#messages);
        fill(this.#scroller, sheet.element, this.#welcome).setAttribute("aria-label", name);
        this.#scroller.scrollTop = 0;
        document.title = `${name} – Hausstil`;
        prepare?.();
        resolve(undefined);
      };
      this.#pane.review.open(exchange).then(resolve);
    });
  }

  #save() {
    return this.#work(t.saving, t.notSaved, async () => {
      const sheet = this.#sheet;
      const { content } = sheet;
      const { file, omitted } = await sheet.corrected();
      const href = URL.createObjectURL(file);
      el("a", { href, download: file.name }).click();
      setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LINK_LIFE);
      if (sheet === this.#sheet) this.#saved = content;
      await this.#host.adopt(file);
      const title = omitted.length ? t.omitted(omitted.length) : undefined;
      const lines = omitted.slice(0, MOST_OMISSIONS_LISTED).map(omissionLine);
      const text = title ? el("ul", {}, lines) : t.saved(file.name, sheet.takesComments);
      this.#say(title ? "warning" : "success", text, { title });
      this.#pane.announce(title ?? String(text));
    });
  }

  /**
   * @param {string} label
   * @param {string} failure The title over the server's reason.
   * @param {() => Promise<void>} work
   */
  async #work(label, failure, work) {
    if (this.#working) return;
    this.#working = true;
    fill(this.#messages, spinner(label));
    this.#updateBar();
    try {
      await work();
    } catch (error) {
      const { title, text } = explain(error, failure);
      this.#say("error", text, { title });
    }
    this.#working = false;
    this.#updateBar();
  }

  /**
   * @param {Parameters<typeof notice>[0]} kind
   * @param {HTMLElement | string} content
   * @param {Parameters<typeof notice>[2]} [options]
   */
  #say(kind, content, options) {
    const onClose = () => {
      fill(this.#messages);
      this.#scroller.focus();
    };
    fill(this.#messages, notice(kind, content, { ...options, onClose }));
  }
}

/** @param {Omission} omission */
function omissionLine({ before, after, reason }) {
  const subject = after === undefined ? [el("mark", {}, visible(before))] : revision(before, after);
  return el("li", {}, subject, " – ", reason);
}
