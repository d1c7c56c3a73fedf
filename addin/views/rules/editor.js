import { button, enable, field, notice } from "../../ui/controls.js";
import { el, fill } from "../../ui/dom.js";
import { explain } from "../../ui/problems.js";
import { deleteButton, ownExceptions, ruleSwitches } from "./details.js";
import { BLANK, RuleForm } from "./form.js";
import { Hits } from "./hits.js";
import { heading, select } from "./parts.js";
import { currentParagraphs } from "./reading.js";
import { changes, ruleOrigin } from "./rows.js";
import { guideTitle, PERSONAL, t } from "./strings.js";

/**
 * @import { Guide } from "../../api.js"
 * @import { Paragraph } from "../../hosts/host.js"
 * @import { Pane } from "../view.js"
 * @import { Route } from "./index.js"
 * @import { Key } from "./form.js"
 * @import { Details } from "./rows.js"
 */

/** @type {Key[]} */
const COMPACT_KEYS = ["find", "replace", "styles", "except"];
const LONGEST_SELECTION = 200;

/** The form for a new rule or an existing one, with its hits in the open document. */
export class Editor {
  #pane;
  #route;
  #rule;
  #form;
  #hits;
  #target;
  #initial;
  #problem = el("div");
  #saveButton = button(t.save, () => this.#save(), { look: "primary" });

  /**
   * @param {Pane} pane
   * @param {Route} route
   * @param {{ rule?: Details, selected?: string, guides?: Guide[], profile?: Guide }} start
   */
  constructor(pane, route, { rule, selected = "", guides = [], profile }) {
    this.#pane = pane;
    this.#route = route;
    this.#rule = rule;
    this.#form = new RuleForm(rule?.form?.fields ?? { ...BLANK, find: entries(selected) }, !rule);
    this.#initial = this.#form.fields;
    this.#hits = new Hits(pane, () => this.read());
    // A profile that cannot be changed stays the target, or its rule would reach other clients.
    const targets = guides.filter(
      ({ editable, name }) => name === profile?.name || (editable && name !== PERSONAL),
    );
    const options = targets.map((guide) => [guide.name, guideTitle(guide)]);
    this.#target = select([[PERSONAL, t.personal], ...options], profile?.name ?? PERSONAL);
    this.#form.element.addEventListener("input", () => this.#try());

    const isListed = rule && !rule.form?.fields.find;
    const body = el("div", { class: "page stack" }, [
      heading(
        rule ? t.editRule : t.newRule,
        route,
        rule && ruleOrigin(rule, pane.review.state.guides ?? []),
      ),
      rule && el("div", { class: "stack" }, ruleSwitches(rule, pane, profile)),
      rule?.shared && notice("info", t.sharedRule),
      profile && !rule && this.#targetField(targets),
      this.#form.element,
      rule && ownExceptions(rule, pane, false, profile),
      this.#hits.element,
      !profile && targets.length > 0 && this.#targetField(targets),
      isListed && el("p", { class: "panel rule-changes" }, changes(rule)),
      rule && deleteButton(rule, pane, route, (error) => this.#fail(error)),
    ]);
    const cancel = button(t.cancel, () => route.back());
    const footer = el("div", { class: "rule-footer stack" }, [
      this.#problem,
      el("div", { class: "buttons" }, this.#hits.summary, cancel, this.#saveButton),
    ]);
    this.element = el("div", { class: "rule-editor" }, body, footer);
  }

  get isChanged() {
    return Object.keys(this.#changes).length > 0;
  }

  start() {
    if (!this.#rule) this.#form.missing?.control.focus();
    this.read();
  }

  stop() {
    this.#hits.cancel();
  }

  async read() {
    this.#hits.wait();
    try {
      this.follow(await currentParagraphs(this.#pane));
    } catch (error) {
      this.#hits.fail(error);
    }
  }

  /** @param {Paragraph[]} paragraphs */
  follow(paragraphs) {
    if (!this.element.isConnected) return;
    this.#hits.paragraphs = paragraphs;
    this.#form.offerStyles(paragraphs);
    this.#hits.look(this.#trial);
  }

  /** @param {Guide[]} targets */
  #targetField(targets) {
    const hint = el("p", { class: "hint", role: "status" });
    const follow = () => {
      const guide = targets.find(({ name }) => name === this.#target.value);
      const isCompact = guide?.notation === "compact";
      this.#form.offer(isCompact ? COMPACT_KEYS : /** @type {Key[]} */ (Object.keys(BLANK)));
      fill(hint, reachOf(guide), isCompact && ` ${t.compactHint}`);
    };
    this.#target.addEventListener("input", () => {
      follow();
      this.#try();
    });
    follow();
    const element = field(t.saveIn, this.#target);
    element.append(hint);
    return element;
  }

  /** What the user did not touch is not sent, and so stays in the file as it was typed. */
  get #changes() {
    const changed = Object.entries(this.#form.fields).filter(
      ([key, value]) => JSON.stringify(value) !== JSON.stringify(Reflect.get(this.#initial, key)),
    );
    return Object.fromEntries(changed);
  }

  get #request() {
    if (!this.#rule) return { guide: this.#target.value, fields: this.#form.fields };
    return { rule: this.#rule.id, version: this.#rule.form?.version, fields: this.#changes };
  }

  /** Until it has a replacement, a rule is tried as one that only points out. */
  get #trial() {
    const request = this.#request;
    const { find } = this.#form.fields;
    if (find && !find.length) return undefined;
    if (!this.#form.missing) return request;
    return { guide: PERSONAL, fields: { ...this.#form.fields, replace: [] } };
  }

  #try() {
    fill(this.#problem);
    for (const control of this.element.querySelectorAll("[aria-invalid]")) {
      control.removeAttribute("aria-invalid");
    }
    this.#hits.look(this.#trial);
  }

  async #save() {
    const { api, review } = this.#pane;
    const { missing } = this.#form;
    if (missing && (!this.#rule || "find" in this.#changes || "replace" in this.#changes)) {
      fill(this.#problem, notice("error", missing.text));
      missing.control.setAttribute("aria-invalid", "true");
      missing.control.focus();
      return;
    }
    enable(this.#saveButton, false);
    this.element.setAttribute("aria-busy", "true");
    try {
      const { rule } = await api.send("POST", "rule/save", this.#request);
      review.refresh();
      if (this.element.isConnected) {
        this.#route.back({ text: t.saved, rule: this.#rule ? undefined : rule });
      }
    } catch (error) {
      this.#fail(error);
    }
    enable(this.#saveButton, true);
    this.element.removeAttribute("aria-busy");
  }

  /** @param {unknown} error */
  #fail(error) {
    const rule = this.#rule;
    if (rule && Object(error).code === "changed-meanwhile") {
      const action = { label: t.openNewer, run: () => this.#route.open(rule.id) };
      fill(this.#problem, notice("error", t.conflictText, { title: t.conflict, action }));
    } else {
      const { title, text } = explain(error, t.notSaved);
      fill(this.#problem, notice("error", text, { title }));
    }
  }
}

/**
 * Returns a sentence that says where a rule of this guide applies.
 * @param {Guide} [guide] Undefined for the user's own rules.
 */
function reachOf(guide) {
  if (!guide) return t.personalHint;
  if (guide.origin === "team") return t.teamHint;
  return guide.profile ? t.profileHint : t.guideHint;
}

/**
 * Returns the selected text as what a rule finds. A star in it is meant as a star.
 * @param {string} selected
 */
function entries(selected) {
  const [first] = selected
    .replace(/[\u00ad\ufffc]/g, "")
    .trim()
    .split("\n");
  const text = first.replace(/\p{Cc}/gu, " ").trim();
  return text && text.length <= LONGEST_SELECTION ? [text.replaceAll("*", "\\*")] : [];
}
