/** The dialogs that ask for a profile's name. */

import { button, checkbox, enable, field, notice } from "../../ui/controls.js";
import { el, fill, uniqueId } from "../../ui/dom.js";
import { explain } from "../../ui/problems.js";
import { t as rules } from "../rules/strings.js";
import { startingBases } from "./guides.js";
import { t } from "./strings.js";

/** @import { Pane } from "../view.js" */

const LONGEST_NAME = 100;

/**
 * Creates a profile, and chooses it for the document unless the user unticks that.
 * @param {Pick<Pane, "api" | "review">} pane
 * @returns {Promise<string | undefined>} Its name as a guide, unless the user cancelled.
 */
export async function createProfile({ api, review }) {
  let isWanted = true;
  const use = checkbox(t.use, isWanted, (ticked) => {
    isWanted = ticked;
  });
  const name = await askName({ title: t.newProfile, confirm: t.create, extra: use }, (title) => {
    const { guides = [], chosen } = review.state;
    const bases = startingBases(guides, chosen, document.documentElement.lang);
    return api.send("POST", "profile/create", { title, bases });
  });
  if (name && isWanted) review.chooseProfile(name);
  else if (name) review.reloadGuides();
  return name;
}

/**
 * Stays open until `save` succeeds or the user cancels, and shows why a name was refused.
 * @param {{ title: string, confirm: string, value?: string, extra?: HTMLElement }} words
 * @param {(title: string) => Promise<{ name: string }>} save
 * @returns {Promise<string | undefined>} The name that `save` gave.
 */
export function askName({ title, confirm, value = "", extra }, save) {
  const heading = el("h2", { id: uniqueId() }, title);
  const input = el("input", { type: "text", maxlength: LONGEST_NAME, value });
  const problem = el("div");
  /** @type {Promise<string | undefined>} */
  let saving = Promise.resolve(undefined);
  const submit = async () => {
    enable(confirmButton, false);
    dialog.setAttribute("aria-busy", "true");
    try {
      const { name } = await save(input.value);
      dialog.close();
      return name;
    } catch (error) {
      const { title: cause, text } = explain(error, rules.notSaved);
      fill(problem, notice("error", text, { title: cause }));
      enable(confirmButton, true);
      dialog.removeAttribute("aria-busy");
      input.focus();
      return undefined;
    }
  };
  const start = () => {
    saving = submit();
  };
  const confirmButton = button(confirm, start, { look: "primary" });
  input.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing) return;
    event.preventDefault();
    confirmButton.click();
  });
  /** @type {HTMLDialogElement} */
  const dialog = el("dialog", { class: "dialog profiles", "aria-labelledby": heading.id }, [
    heading,
    el("div", { class: "stack" }, field(t.name, input, t.nameHint), extra, problem),
    el("div", { class: "buttons" }, [button(rules.cancel, () => dialog.close()), confirmButton]),
  ]);
  document.body.append(dialog);
  dialog.showModal();
  input.select();
  return new Promise((resolve) => {
    dialog.addEventListener("close", () => {
      dialog.remove();
      resolve(saving);
    });
  });
}
