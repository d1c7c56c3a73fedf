import { button, checkbox, notice } from "../../ui/controls.js";
import { el, fill, uniqueId } from "../../ui/dom.js";
import { baseGuidesOf, CHECKS, outermost, profilesOf } from "../profiles/guides.js";
import { createProfile } from "../profiles/naming.js";
import { t } from "../profiles/strings.js";
import { PERSONAL, t as rules } from "../rules/strings.js";

/**
 * @import { Guide } from "../../api.js"
 * @import { Review } from "../../review/review.js"
 * @import { Child } from "../../ui/dom.js"
 * @import { Pane } from "../view.js"
 */

/**
 * Offers the profiles, and while none is chosen the single guides and checks.
 * @param {Guide[]} guides
 * @param {Pane} pane
 * @param {() => void} close
 */
export function guidePicker(guides, pane, close) {
  const { review } = pane;
  const details = el("div", { class: "profile-sections stack" });
  const drawDetails = (/** @type {Guide | undefined} */ profile) =>
    fill(details, [
      ...(profile ? [profileSummary(profile, guides, pane, close)] : guideLists(guides, review)),
      personalNote(guides),
    ]);
  const group = uniqueId();
  const option = (/** @type {Guide | undefined} */ profile) => {
    const onchange = async () => {
      if (profile) drawDetails(profile);
      else fill(details);
      await review.chooseProfile(profile?.name);
      if (!profile && input.checked) drawDetails(undefined);
    };
    const checked = profile?.name === review.profile?.name;
    const input = el("input", { type: "radio", name: group, checked, onchange });
    const label = el("span", {}, profile?.title ?? t.noProfile);
    return el("li", {}, el("label", { class: "checkbox" }, input, label));
  };
  const create = async () => (await createProfile(pane)) && close();
  const profiles = profilesOf(guides);
  drawDetails(review.profile);
  return el("div", { class: "profiles profile-picker stack" }, [
    section(t.profile, t.pickerHint, profiles.length ? [undefined, ...profiles].map(option) : [], [
      el("div", { class: "buttons" }, button(t.newProfile, create, { icon: "add", small: true })),
    ]),
    details,
  ]);
}

/**
 * @param {string} title
 * @param {string} hint
 * @param {HTMLElement[]} rows
 * @param {Child[]} [more]
 */
function section(title, hint, rows, more = []) {
  return el("fieldset", { class: "stack" }, [
    el("legend", {}, el("h2", {}, title), hint && el("p", { class: "hint" }, hint)),
    rows.length > 0 && el("ul", { class: "panel rows" }, rows),
    ...more,
  ]);
}

/**
 * @param {Guide} profile
 * @param {Guide[]} guides
 * @param {Pane} pane
 * @param {() => void} close
 */
function profileSummary(profile, guides, pane, close) {
  const titles = outermost(guides, profile.includes).map(({ title }) => title);
  const change = () => {
    close();
    pane.open("profiles", { profile: profile.name });
  };
  return el("div", { class: "stack" }, [
    el("div", {}, el("h2", {}, profile.title), el("p", { class: "hint" }, titles.join(" · "))),
    guideError(profile),
    el("div", { class: "buttons" }, button(t.changeProfile, change, { small: true })),
  ]);
}

/**
 * @param {Guide[]} guides
 * @param {Review} review
 */
function guideLists(guides, review) {
  const checks = CHECKS.flatMap((check) => guides.find(({ name }) => name === check) ?? []);
  const hasPersonal = guides.some(({ name }) => name === PERSONAL);
  const row = (/** @type {Guide} */ guide) => {
    const choose = (/** @type {boolean} */ ticked) => {
      const others = review.state.chosen.filter((name) => name !== guide.name && name !== PERSONAL);
      const chosen = ticked ? [...others, guide.name] : others;
      review.choose(chosen.length || !hasPersonal ? chosen : [PERSONAL]);
    };
    const { title, description, ruleCount } = guide;
    const count = !checks.includes(guide) && el("span", { class: "hint" }, t.rules(ruleCount));
    return el("li", { class: "stack" }, [
      checkbox([title, " ", count], review.state.chosen.includes(guide.name), choose),
      description && el("p", { class: "hint description", title: description }, description),
      guideError(guide),
    ]);
  };
  return [
    checks.length > 0 && section(t.checks, "", checks.map(row)),
    section(t.guides, t.guidesHint, baseGuidesOf(guides).map(row)),
  ];
}

/** @param {Guide[]} guides */
function personalNote(guides) {
  const personal = guides.find(({ name }) => name === PERSONAL);
  if (!personal) return undefined;
  const title = rules.labelled(rules.personal, t.rules(personal.ruleCount));
  return guideError(personal) ?? notice("info", rules.personalEverywhere, { title });
}

/** @param {Guide} guide */
function guideError({ title, error }) {
  return error ? notice("warning", error, { title: rules.hasMistakes(title) }) : undefined;
}
