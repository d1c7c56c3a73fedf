import { button, checkbox, enable, field, notice } from "../../ui/controls.js";
import { el, fill } from "../../ui/dom.js";
import { explain } from "../../ui/problems.js";
import { t as common } from "../../ui/strings.js";
import { heading, select } from "../rules/parts.js";
import { changes } from "../rules/rows.js";
import { PERSONAL, t as rules } from "../rules/strings.js";
import { t as words } from "../words/strings.js";
import { profilesOf } from "./guides.js";
import { group } from "./page.js";
import { t } from "./strings.js";

/**
 * @import { Guide } from "../../api.js"
 * @import { Child } from "../../ui/dom.js"
 * @import { Rule } from "../rules/rows.js"
 * @import { Pane } from "../view.js"
 * @import { Route } from "./index.js"
 * @import { Contents } from "./list.js"
 *
 * @typedef {"rules" | "words" | "exceptions"} Kind
 * @typedef {{ kind: Kind, value: unknown, box: HTMLLabelElement }} Item
 */

const MOST_RULES = 10_000;

/**
 * Returns the page on which the user ticks those of their own rules that belong to one client.
 * @param {Pane} pane
 * @param {Route} route
 */
export async function movingPage(pane, route) {
  const { api, review } = pane;
  /** @type {[{ guides: Guide[] }, { personal: Contents }, { rules: Rule[] }]} */
  const [{ guides }, { personal }, listed] = await Promise.all([
    api.get("guides"),
    api.get("profiles"),
    api.get("rules", { guide: PERSONAL, limit: MOST_RULES }),
  ]);
  const profiles = profilesOf(guides).filter(({ editable }) => editable);
  const options = profiles.map(({ name, title }) => [name, title]);
  const target = select(options, review.profile?.name ?? "");

  /** @type {(kind: Kind, value: unknown, label: Child | Child[]) => Item} */
  const item = (kind, value, label) => ({ kind, value, box: checkbox(label, false, count) });
  const items = [
    ...listed.rules
      .filter(({ id }) => id.startsWith(`${PERSONAL}:`))
      .map((rule) => item("rules", rule.id, el("span", { class: "rule-changes" }, changes(rule)))),
    ...personal.words.map((word) => item("words", word, word)),
    ...personal.exceptions.map((exception) => item("exceptions", exception, exception.text)),
  ];
  const all = checkbox(t.selectAll, false, (ticked) => {
    for (const { box } of items) input(box).checked = ticked;
    count();
  });
  const ticked = () => items.filter(({ box }) => input(box).checked);
  const problem = el("div");
  const moveButton = button(t.move(0), move, { look: "primary" });

  function count() {
    const { length } = ticked();
    input(all).checked = length > 0 && length === items.length;
    fill(moveButton, t.move(length));
    enable(moveButton, length > 0 && profiles.length > 0);
  }

  async function move() {
    const chosen = (/** @type {Kind} */ kind) =>
      ticked().flatMap((each) => (each.kind === kind ? [each.value] : []));
    const selection = { words: chosen("words"), exceptions: chosen("exceptions") };
    const profile = target.value;
    /** @type {(source: string, to: string, ids: unknown[]) => Promise<string[]>} */
    const send = async (source, to, ids) => {
      const body = { source, target: to, rules: ids, ...selection };
      const moved = await api.send("POST", "profile/move", body);
      review.refresh();
      return moved.rules;
    };
    enable(moveButton, false);
    page.setAttribute("aria-busy", "true");
    try {
      const ids = await send(PERSONAL, profile, chosen("rules"));
      const run = () =>
        send(profile, PERSONAL, ids).then(
          () => route.back({ text: t.movedBack }),
          (error) => route.back({ text: explain(error).text, kind: "error" }),
        );
      const title = target.selectedOptions[0].text;
      await route.back({ text: t.moved(title), action: { label: common.undo, run } });
    } catch (error) {
      const { title, text } = explain(error);
      fill(problem, notice("error", text, { title }));
      count();
    }
    page.removeAttribute("aria-busy");
  }

  const titles = { rules: rules.title, words: words.title, exceptions: rules.exceptions };
  const groups = Object.entries(titles).map(([kind, title]) => {
    const boxes = items.filter((each) => each.kind === kind).map(({ box }) => box);
    return boxes.length > 0 && group(title, "", boxes);
  });
  const cancel = button(rules.cancel, () => route.back());
  const page = el("div", { class: "rule-editor" }, [
    el("div", { class: "page stack" }, [
      heading(t.moveTitle, route),
      profiles.length ? field(t.profile, target, t.moveHint) : notice("info", t.none),
      all,
      ...groups,
    ]),
    el("div", { class: "rule-footer stack" }, [
      problem,
      el("div", { class: "buttons" }, cancel, moveButton),
    ]),
  ]);
  count();
  return page;
}

/** @param {HTMLLabelElement} box */
function input(box) {
  return /** @type {HTMLInputElement} */ (box.firstElementChild);
}
