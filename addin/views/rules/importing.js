import { button, confirmed, notice, spinner } from "../../ui/controls.js";
import { el, fill } from "../../ui/dom.js";
import { base64 } from "../../ui/files.js";
import { explain, problemNotice } from "../../ui/problems.js";
import { guideTitle, PERSONAL, t } from "./strings.js";

/**
 * @import { Guide } from "../../api.js"
 * @import { Pane } from "../view.js"
 */

const SUFFIXES = [".toml", ".txt", ".csv", ".tsv", ".xlsx", ".xlsm", ".ods", ".docx"];
/** As Base64, this just fits into a request. */
const LARGEST_MB = 23;

/** Takes a rule file among the user's guides, and deletes such a guide. */
export class Importer {
  #pane;
  #message;
  #show;
  #button;

  /**
   * @param {Pane} pane
   * @param {HTMLElement} message Where the outcome is told.
   * @param {(guide: string) => Promise<void>} show
   */
  constructor(pane, message, show) {
    this.#pane = pane;
    this.#message = message;
    this.#show = show;
    const input = el("input", { type: "file", accept: SUFFIXES.join(), hidden: true });
    input.addEventListener("change", () => {
      const [file] = input.files ?? [];
      if (file) this.#import(file);
      input.value = "";
    });
    this.#button = button(t.import, () => input.click(), { icon: "folder" });
    this.controls = [this.#button, input];
  }

  /** @param {HTMLElement} area */
  takeDrops(area) {
    area.addEventListener("dragover", (event) => {
      if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
    });
    area.addEventListener("drop", (event) => {
      const [file] = event.dataTransfer?.files ?? [];
      // In the browser, a dropped Word file is the document to check.
      const name = file?.name.toLowerCase() ?? "";
      const isRuleFile = SUFFIXES.some((suffix) => suffix !== ".docx" && name.endsWith(suffix));
      if (!file || (!isRuleFile && this.#pane.host.name === "browser")) return;
      event.preventDefault();
      this.#import(file);
    });
  }

  /** @param {Guide} guide */
  deleteButton(guide) {
    const remove = async () => {
      const { api, review } = this.#pane;
      const title = t.deleteGuideTitle(guideTitle(guide));
      if (!(await confirmed(title, t.deleteGuideText, t.delete))) return;
      try {
        await api.send("POST", "guides/delete", { name: guide.name });
      } catch (error) {
        this.#tell(problemNotice(error));
        return;
      }
      const { chosen } = review.state;
      if (chosen.includes(guide.name)) review.choose(chosen.filter((name) => name !== guide.name));
      await this.#show(PERSONAL);
      this.#succeed(t.guideDeleted);
    };
    return isImported(guide) && button(t.deleteGuide, remove, { icon: "trash" });
  }

  /**
   * @param {File} file
   * @param {"replace" | "rename"} [ifTaken]
   */
  async #import(file, ifTaken) {
    const title = t.notImported(file.name);
    if (file.size > LARGEST_MB * 2 ** 20) {
      this.#tell(notice("error", t.tooLarge(LARGEST_MB), { title }));
      return;
    }
    const { api, review } = this.#pane;
    this.#tell(spinner(t.importing));
    try {
      const body = { name: file.name, data: await base64(file), ifTaken };
      const { name, notices } = await api.send("POST", "guides/import", body);
      await this.#show(name);
      const isChosen = review.state.chosen.includes(name);
      if (isChosen) review.refresh();
      const use = { label: t.useGuide, run: () => this.#use(name) };
      if (notices) this.#warn(t.imported(name), notices);
      else this.#succeed(t.imported(name), isChosen ? undefined : use);
    } catch (error) {
      const { code, message } = Object(error);
      const problem = explain(error, title);
      const onClose = () => this.#tell();
      if (code === "name-taken") this.#askAbout(file);
      else if (code === "broken-guide") {
        this.#tell(notice("error", mistakeList(message), { title, onClose }));
      } else this.#tell(notice("error", problem.text, { title: problem.title, onClose }));
    }
  }

  /** @param {File} file */
  #askAbout(file) {
    const name = file.name.replace(/\.[^.]*$/, "");
    const key = (/** @type {string} */ text) => text.normalize().toLowerCase();
    const old = this.#pane.review.state.guides?.find((guide) => key(guide.name) === key(name));
    const replaceable = old && isImported(old);
    const keepBoth = button(t.keepBoth, () => this.#import(file, "rename"), { small: true });
    const choices = el("div", { class: "buttons" }, [
      keepBoth,
      replaceable && button(t.replace, () => this.#import(file, "replace"), { small: true }),
      button(t.cancel, () => this.#tell(), { small: true, look: "subtle" }),
    ]);
    const text = el("p", {}, replaceable ? t.takenReplace : t.takenKeep);
    this.#tell(notice("warning", [text, choices], { title: t.taken(name) }));
    this.#pane.announce(t.taken(name));
    keepBoth.focus();
  }

  /** @param {string} name */
  #use(name) {
    const { review, open } = this.#pane;
    this.#tell();
    review.choose([...review.state.chosen, name]);
    review.check();
    open("review");
  }

  /**
   * @param {string} text
   * @param {import("../../ui/controls.js").Action} [action]
   */
  #succeed(text, action) {
    this.#tell(notice("success", text, { action, onClose: () => this.#tell() }));
    this.#pane.announce(text);
  }

  /**
   * @param {string} title
   * @param {string[]} notices
   */
  #warn(title, notices) {
    const onClose = () => this.#tell();
    this.#tell(notice("warning", mistakeList(notices.join("\n")), { title, onClose }));
    this.#pane.announce([title, ...notices].join(" "));
  }

  /** @param {HTMLElement} [content] */
  #tell(content) {
    if (this.#message.contains(document.activeElement)) this.#button.focus();
    fill(this.#message, content).scrollIntoView({ block: "nearest" });
  }
}

/** @param {Guide} guide */
function isImported({ origin, name }) {
  return origin === "personal" && name !== PERSONAL;
}

/** @param {string} message The server's, with a line for each mistake. */
export function mistakeList(message) {
  const items = message.split("\n").map((line) => el("li", {}, line));
  return el("ul", { class: "mistakes" }, items);
}
