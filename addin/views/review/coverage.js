/** What a check covered, what it did not, and how much text the rules left alone. */

import { button } from "../../ui/controls.js";
import { el } from "../../ui/dom.js";
import { icon } from "../../ui/icons.js";
import { languageName } from "../../ui/language.js";
import { t } from "./strings.js";

/**
 * @import { Check } from "../../review/answers.js"
 * @import { State } from "../../review/state.js"
 * @import { Review } from "../../review/review.js"
 */

/** @type {Check[]} */
const CHECKS = ["general", "spelling", "consistency", "grammar"];

/**
 * Whether errors may have been missed that the user would expect Hausstil to find.
 * @param {State} state
 */
export function hasHoles({ coverage, gaps }) {
  const isHole = (/** @type {string} */ state) => state === "off" || state === "no-model";
  return (
    gaps.length > 0 ||
    coverage.some((each) => each.spelling !== "checked" || CHECKS.some((c) => isHole(each[c])))
  );
}

/**
 * @param {Review} review
 * @param {() => void} showGuides
 */
export function coverageReport(review, showGuides) {
  const { coverage, guides = [], chosen, spared } = review.state;
  const own = guides.filter(
    ({ name, origin, language }) =>
      chosen.includes(name) &&
      (origin !== "shipped" || name === "example" || (language && language !== name)),
  );
  const checked = own.map(({ title }) => title);
  const unchecked = [];
  for (const each of coverage) {
    const language = each.language ? languageName(each.language) : t.unknownLanguage;
    for (const check of CHECKS) {
      const isNamed = check === "general" || (coverage.length > 1 && check !== "consistency");
      const name = isNamed ? t.forLanguage(t.checks[check], language) : t.checks[check];
      const state = each[check];
      if (state === "checked") checked.push(name);
      else unchecked.push(t.labelled(name, t.notCheckedBecause[state]));
    }
  }
  const isOff = coverage.some((each) => CHECKS.some((check) => each[check] === "off"));
  const switchOn = review.profile
    ? button(t.editProfile, showGuides, { small: true })
    : button(t.switchOn, () => review.addDefaultGuides(), { small: true });
  const zones = Object.entries(spared).map(([zone, words]) => t.zones[zone]?.(words) ?? zone);
  return el("div", { class: "coverage" }, [
    ...listed(t.checked, "check", checked),
    ...listed(t.unchecked, "close", unchecked),
    isOff && switchOn,
    ...listed(t.leftAlone, "info", zones),
  ]);
}

/**
 * Returns the one line under which the report is folded while there are suggestions.
 * @param {State} state
 */
export function coverageSummary(state) {
  const words = Object.values(state.spared).reduce((sum, count) => sum + count, 0);
  const isOff = state.coverage.some((each) => CHECKS.some((check) => each[check] === "off"));
  return [isOff ? t.notAllChecked : t.whatWasChecked, words && t.wordsLeftAlone(words)]
    .filter(Boolean)
    .join(" · ");
}

/**
 * @param {string} title
 * @param {"check" | "close" | "info"} sign
 * @param {string[]} lines
 */
function listed(title, sign, lines) {
  const items = [...new Set(lines)].map((line) => el("li", {}, icon(sign), line));
  return items.length ? [el("strong", {}, title), el("ul", {}, items)] : [];
}
