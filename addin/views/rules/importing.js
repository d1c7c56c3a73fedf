import { button, confirmed, notice, spinner } from "../../ui/controls.js";
import { el, fill, loadStylesheet } from "../../ui/dom.js";
import { base64 } from "../../ui/files.js";
import { explain, problemNotice } from "../../ui/problems.js";
import { PreviewDialog } from "../importing/preview.js";
import { t } from "../importing/strings/index.js";
import { guideTitle, PERSONAL } from "./strings.js";

/**
 * @import { Guide } from "../../api.js"
 * @import { Pane } from "../view.js"
 */

const SUFFIXES = [".toml", ".txt", ".csv", ".tsv", ".xlsx", ".xlsm", ".ods", ".docx"];
/** As Base64, this just fits into a request. */
const LARGEST_MB = 23;

/** Imports a rule file after a preview, and deletes an imported guide. */
export class Importer {
  #pane;
  #message;
  #show;
  #button;
  #turns = 0;
  /** @type {Promise<unknown> | undefined} */
  #styles;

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
      const title = t.deleteTitle(guideTitle(guide));
      if (!(await confirmed(title, t.deleteText, t.delete))) return;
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

  /** @param {File} file */
  async #import(file) {
    const title = t.notImported(file.name);
    if (file.size > LARGEST_MB * 2 ** 20) {
      this.#tell(notice("error", t.tooLarge(LARGEST_MB), { title }));
      return;
    }
    const { api, review } = this.#pane;
    const { profile } = review;
    const turn = ++this.#turns;
    this.#tell(spinner(t.opening));
    try {
      const upload = { name: file.name, data: await base64(file), profile: profile?.name };
      this.#styles ??= loadStylesheet(new URL("../importing/importing.css", import.meta.url));
      const [preview] = await Promise.all([
        api.send("POST", "import/preview", upload),
        this.#styles,
      ]);
      if (turn !== this.#turns) return;
      this.#tell();
      if (preview.isProfile) {
        this.#pane.open("profiles", { file });
        return;
      }
      const saved = await new PreviewDialog(this.#pane, upload, preview, profile).show();
      this.#button.focus();
      if (saved) await this.#report(saved, profile);
    } catch (error) {
      const { code, message } = Object(error);
      const problem =
        code === "broken-guide" ? { title, text: mistakeList(message) } : explain(error, title);
      this.#tell(
        notice("error", problem.text, { title: problem.title, onClose: () => this.#tell() }),
      );
    }
  }

  /**
   * @param {import("../importing/preview.js").Saved} saved
   * @param {Guide} [profile]
   */
  async #report({ name, inProfile }, profile) {
    const { review, open } = this.#pane;
    this.#tell(spinner(t.importing));
    await this.#show(name);
    const isInUse = inProfile || review.state.chosen.includes(name);
    if (isInUse) review.refresh();
    const use = () => {
      this.#tell();
      if (!isInUse) review.choose([...review.state.chosen, name]);
      review.check();
      open("review");
    };
    const text = inProfile && profile ? t.importedInto(guideTitle(profile)) : t.imported(name);
    this.#succeed(text, { label: t.useGuide, run: use });
  }

  /**
   * @param {string} text
   * @param {import("../../ui/controls.js").Action} [action]
   */
  #succeed(text, action) {
    this.#tell(notice("success", text, { action, onClose: () => this.#tell() }));
    this.#pane.announce(text);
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
