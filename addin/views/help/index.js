import { button, field, notice, progress } from "../../ui/controls.js";
import { el, fill } from "../../ui/dom.js";
import { problemNotice } from "../../ui/problems.js";
import { t } from "./strings/index.js";

/**
 * @import { Child } from "../../ui/dom.js"
 * @import { Pane, View } from "../view.js"
 */

/** @type {View} */
export const helpView = {
  id: "help",
  title: () => t.title,
  stylesheet: new URL("help.css", import.meta.url),
  create,
};

/** @param {Pane} pane */
function create(pane) {
  let selfTest = "";

  async function saveDiagnosis() {
    const body = { pane: describePane(pane), selfTest };
    const { path, text } = await pane.api.send("POST", "diagnosis", body);
    pane.announce(t.saved(path));
    return [notice("success", t.saved(path)), ...copyable(t.diagnosis, text, t.sendIt, pane)];
  }

  /** @param {HTMLElement} outcome */
  async function runSelfTest(outcome) {
    const cancellation = new AbortController();
    const bar = progress(() => cancellation.abort());
    bar.update(t.running);
    fill(outcome, bar.element);
    const module = await import("../../hosts/word/self-test.js");
    selfTest = await module.runSelfTest({
      signal: cancellation.signal,
      onProgress: (done, total) => bar.update(t.running, done / total),
    });
    return copyable(t.report, selfTest, t.reportHint, pane);
  }

  async function showCode() {
    const { code, minutes } = await pane.api.send("POST", "pairing/code");
    pane.announce([...code].join(" "));
    return [
      el("p", { class: "pairing-code", translate: "no" }, code),
      el("p", { class: "hint" }, t.codeHint(minutes)),
    ];
  }

  const element = el("div", { class: "help page stack" }, [
    section(t.diagnosisHeading, t.diagnosisText, t.save, saveDiagnosis),
    pane.host.name === "word"
      ? section(t.selfTestHeading, t.selfTestText, t.start, runSelfTest)
      : section(t.codeHeading, t.codeText, t.showCode, showCode),
  ]);
  return { element };
}

/**
 * Returns a panel with one button, below which the outcome of `run` or its failure appears.
 * @param {string} heading
 * @param {string} text
 * @param {string} label
 * @param {(outcome: HTMLElement) => Promise<Child[]>} run
 */
function section(heading, text, label, run) {
  const outcome = el("div", { class: "stack" });
  const panel = el("section", { class: "panel stack" });
  const press = async () => {
    if (panel.hasAttribute("aria-busy")) return;
    panel.setAttribute("aria-busy", "true");
    fill(outcome, el("p", { class: "hint" }, t.wait));
    fill(outcome, await run(outcome).catch((error) => problemNotice(error)));
    panel.removeAttribute("aria-busy");
  };
  const buttons = el("div", { class: "buttons" }, button(label, press));
  return fill(panel, el("h2", {}, heading), el("p", {}, text), buttons, outcome);
}

/** @param {Pane} pane */
function describePane({ host }) {
  const word = host.name === "word" ? Office.context.diagnostics : undefined;
  return [
    word ? `Word: ${word.platform} ${word.version}` : "In a browser",
    `Language: ${host.language}`,
    navigator.userAgent,
  ].join("\n");
}

/**
 * @param {string} label
 * @param {string} report
 * @param {string} hint
 * @param {Pane} pane
 */
function copyable(label, report, hint, { announce }) {
  const text = el("textarea", { readonly: true, rows: 12, lang: "en" }, report);
  const outcome = el("div");
  const copy = async () => {
    const copied = await copyFrom(text);
    const message = copied ? t.copied : t.copyByHand;
    fill(outcome, notice(copied ? "success" : "info", message));
    announce(message);
  };
  const buttons = el("div", { class: "buttons" }, button(t.copy, copy, { icon: "copy" }));
  return [field(label, text, hint), buttons, outcome];
}

/**
 * Says whether copying worked. Word on the web denies its panes the clipboard's newer interface.
 * @param {HTMLTextAreaElement} text
 */
async function copyFrom(text) {
  try {
    await navigator.clipboard.writeText(text.value);
    return true;
  } catch {
    text.focus();
    text.select();
    return document.execCommand("copy");
  }
}
