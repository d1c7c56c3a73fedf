/** The page of a rule that has no form, and the parts that every rule's page has. */

import { button, checkbox, confirmed, notice } from "../../ui/controls.js";
import { el, fill } from "../../ui/dom.js";
import { problemNotice } from "../../ui/problems.js";
import { heading, removableRow } from "./parts.js";
import { badges, changes, conditions, ruleOrigin } from "./rows.js";
import { t } from "./strings.js";

/**
 * @import { Api, Guide } from "../../api.js"
 * @import { Pane } from "../view.js"
 * @import { Route } from "./index.js"
 * @import { Details } from "./rows.js"
 */

/**
 * @param {Api} api
 * @param {string} id
 * @param {Guide} [profile]
 * @returns {Promise<Details>}
 */
export function fetchRule(api, id, profile) {
  return api.get("rule", { id, ...(profile && { profile: profile.name }) });
}

/**
 * @param {Details} rule
 * @param {Pane} pane
 * @param {Route} route
 * @param {Guide} [profile] The one that takes its exceptions.
 */
export function ruleDetails(rule, pane, route, profile) {
  const others = rule.exceptions.filter((exception) => !rule.allowed.includes(exception));
  const facts = conditions({ ...rule, exceptions: others }, Number.POSITIVE_INFINITY);
  const problem = el("div");
  return el("div", { class: "page stack" }, [
    heading(t.rule, route, ruleOrigin(rule, pane.review.state.guides ?? [])),
    el("div", { class: "stack" }, ruleSwitches(rule, pane, profile)),
    el("div", { class: "panel stack" }, [
      rule.explain && el("p", {}, rule.explain),
      el("p", { class: "rule-changes" }, changes(rule)),
      ...facts.map((fact) => el("p", { class: "hint" }, fact)),
      rule.source && el("p", { class: "hint" }, t.labelled(t.source, rule.source)),
      rule.ask && el("p", {}, badges({ ...rule, state: "on" })),
    ]),
    ownExceptions(rule, pane, true, profile),
    notice("info", rule.form ? t.noForm : t.readOnly),
    problem,
    rule.form && deleteButton(rule, pane, route, (error) => fill(problem, problemNotice(error))),
  ]);
}

/**
 * Switch the rule off for this user, as a suggestion's card does, or in one profile.
 * @param {Details} rule
 * @param {Pane} pane
 * @param {Guide} [profile]
 */
export function ruleSwitches({ id, state, usedInProfile }, { api, review }, profile) {
  if (state === "disabled") return [notice("info", t.disabledInFile)];
  const problem = el("div");
  const switchOn = async () => {
    /** @type {{ decisions: { id: number, rule: string }[] }} */
    const { decisions } = await api.get("decisions", { action: "ruleOff" });
    const ids = decisions.filter(({ rule }) => rule === id).map((decision) => decision.id);
    await api.send("POST", "decisions/undo", { ids });
  };
  const switchOff = () =>
    api.send("POST", "decisions", { decisions: [{ action: "ruleOff", rule: id }] });
  let queue = Promise.resolve();
  /** @type {(label: string, isOn: boolean, save: (on: boolean) => Promise<unknown>) => Node} */
  const savingBox = (label, isOn, save) => {
    const box = checkbox(label, isOn, (on) => {
      box.setAttribute("aria-busy", "true");
      queue = queue.then(async () => {
        try {
          await save(on);
          fill(problem);
          review.refresh();
        } catch (error) {
          /** @type {HTMLInputElement} */ (box.control).checked = !on;
          fill(problem, problemNotice(error));
        }
        box.removeAttribute("aria-busy");
      });
    });
    return box;
  };
  const switchInProfile = (/** @type {boolean} */ on) =>
    api.send("POST", "profile/save", { name: profile?.name, rules: { [id]: on } });
  return [
    savingBox(t.inUse, state === "on", (on) => (on ? switchOn() : switchOff())),
    profile?.editable &&
      usedInProfile !== null &&
      savingBox(t.inProfile(profile.title), usedInProfile, switchInProfile),
    problem,
  ];
}

/**
 * The exceptions that the personal guide and the profile keep for a rule of another file.
 * @param {Details} rule
 * @param {Pane} pane
 * @param {boolean} canAdd
 * @param {Guide} [profile]
 */
export function ownExceptions(rule, { api, review, announce }, canAdd, profile) {
  if (!canAdd && !rule.allowed.length) return undefined;
  const title = el("h3", { tabindex: -1 }, profile ? t.profileExceptions : t.ownExceptions);
  const hint = profile ? t.profileExceptionsHint(profile.title) : t.ownExceptionsHint;
  const [list, problem] = [el("div"), el("div")];
  const input = el("input", { type: "text", maxlength: 500, "aria-label": t.newException });
  /** @type {(route: string, text: string, done: string) => Promise<void>} */
  const change = async (route, text, done) => {
    section.setAttribute("aria-busy", "true");
    try {
      await api.send("POST", route, { rule: rule.id, text, profile: profile?.name });
      draw((await fetchRule(api, rule.id, profile)).allowed);
      fill(problem);
      if (input.value.trim() === text) input.value = "";
      (canAdd ? input : title).focus();
      announce(done);
      review.refresh();
    } catch (error) {
      fill(problem, problemNotice(error));
    }
    section.removeAttribute("aria-busy");
  };
  const row = (/** @type {string} */ text) =>
    removableRow(text, t.removeException(text), () =>
      change("exception/delete", text, t.exceptionRemoved(text)),
    );
  const draw = (/** @type {string[]} */ allowed) =>
    fill(list, allowed.length > 0 && el("ul", { class: "panel rows" }, allowed.map(row)));
  const add = () => {
    const text = input.value.trim();
    return text ? change("exception/save", text, t.exceptionAdded(text)) : input.focus();
  };
  input.addEventListener("keydown", ({ key }) => key === "Enter" && add());
  draw(rule.allowed);
  const section = el("section", { class: "stack" }, [
    el("div", {}, title, el("p", { class: "hint" }, hint)),
    list,
    canAdd && el("div", { class: "field with-button" }, input, button(t.add, add)),
    problem,
  ]);
  return section;
}

/**
 * @param {Details} rule
 * @param {Pane} pane
 * @param {Route} route
 * @param {(error: unknown) => void} onError
 */
export function deleteButton({ id, form, shared }, { api, review }, route, onError) {
  const remove = async () => {
    if (!(await confirmed(t.deleteTitle, shared ? t.deleteShared : t.deleteText, t.delete))) return;
    control.setAttribute("aria-busy", "true");
    try {
      await api.send("POST", "rule/delete", { rule: id, version: form?.version });
      review.refresh();
      route.back({ text: t.ruleDeleted });
    } catch (error) {
      onError(error);
    }
    control.removeAttribute("aria-busy");
  };
  const control = button(t.deleteRule, remove, { icon: "trash" });
  return control;
}
