import { notice, progress } from "../../ui/controls.js";
import { el, fill } from "../../ui/dom.js";
import { languageName } from "../../ui/language.js";
import { explain } from "../../ui/problems.js";
import { t } from "./strings.js";

/**
 * @import { MissingModel } from "../../review/answers.js"
 * @import { Pane } from "../view.js"
 *
 * @typedef {{ language: string, state: string, fetching: number | null, error: string | null }} Model
 */

const POLL_MILLISECONDS = 400;

/** Says that grammar was not checked for lack of a model, and fetches it at the user's word. */
export class ModelOffer {
  element = el("div");
  #pane;
  #missing;
  #progress;

  /**
   * @param {Pane} pane
   * @param {MissingModel} missing
   */
  constructor(pane, missing) {
    this.#pane = pane;
    this.#missing = missing;
    const { language } = missing;
    this.#progress = progress(() =>
      pane.review.attempt(() => pane.api.send("POST", "models/cancel", { language })),
    );
    this.#offer();
  }

  /** @param {string | null} [failure] */
  #offer(failure) {
    const { language, size } = this.#missing;
    const action = { label: t.fetchModel(Math.round(size / 1e6)), run: () => this.#fetch() };
    const text = failure || t.modelMissingText(languageName(language));
    fill(this.element, notice(failure ? "error" : "warning", text, { title: t.noGrammar, action }));
  }

  async #fetch() {
    const { api, review } = this.#pane;
    const { language } = this.#missing;
    this.#progress.update(t.fetchingModel);
    fill(this.element, notice("info", this.#progress.element));
    try {
      /** @type {Model} */
      let model = await api.send("POST", "models/fetch", { language });
      while (model.fetching !== null) {
        const isBuilding = model.fetching === 1;
        if (isBuilding) this.#progress.update(t.preparingModel);
        else this.#progress.update(t.fetchingModel, model.fetching);
        await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
        /** @type {{ models: Model[] }} */
        const { models } = await api.get("models");
        model = models.filter((each) => each.language === language)[0];
      }
      if (model.state === "ready") await review.refresh();
      this.#offer(model.error);
    } catch (error) {
      this.#offer(explain(error).text);
    }
  }
}
