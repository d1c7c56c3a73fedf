/** A host and a server that are just enough for the review's model. */

import { Review } from "../../../addin/review/review.js";
import { edited } from "../../../addin/text.js";

globalThis.document = { documentElement: {} };

const paragraphOf = (text, index) => ({ id: String(index + 1), runs: [{ text }] });

class TextHost {
  name = "word";
  values = new Map();
  changes = [];

  constructor(texts) {
    this.texts = [...texts];
  }

  async read() {
    return { paragraphs: this.texts.map(paragraphOf), gaps: [], pending: new Map() };
  }

  async write(changes) {
    this.changes.push(...changes);
    const paragraphs = [...new Set(changes.map(({ paragraph }) => paragraph))].map((id) => {
      const edits = changes.flatMap((each) => (each.paragraph === id ? each.edits : []));
      edits.sort((a, b) => a.start - b.start || a.end - b.end);
      this.texts[id - 1] = edits.reduceRight(edited, this.texts[id - 1]);
      return paragraphOf(this.texts[id - 1], id - 1);
    });
    const applied = changes.map(({ key }) => key);
    return { applied, failed: [], uncommented: [], paragraphs, pending: new Map() };
  }

  takeBack = this.write;
  select = async () => true;
  recall = async (name) => this.values.get(name);
  remember = async (name, value) => this.values.set(name, value);
}

/** Each rule is [pattern, replacement, fields]. Of two suggestions that overlap, the first stays. */
class RuleServer {
  guides = [{ name: "acme", title: "Acme", language: "", origin: "given" }];
  defaults = [];
  checks = [];
  isDown = false;
  /** A check that is not quick waits for this. */
  model = Promise.resolve();

  constructor(rules) {
    this.rules = rules;
  }

  get = async () => ({ guides: this.guides });

  async send(_, route, body) {
    if (this.isDown) throw Object.assign(new Error("No answer"), { code: "server-down" });
    if (route === "check/guides") return { guides: this.defaults };
    if (route !== "check") return { ids: (body.decisions ?? []).map((_, n) => n) };
    this.checks.push(body);
    const found = body.paragraphs.flatMap((paragraph) => this.#find(paragraph));
    if (!body.quick) return { suggestions: await this.model.then(() => found) };
    return { suggestions: found.filter(({ kind }) => kind !== "grammar"), awaitsModel: true };
  }

  #find({ id, runs: [{ text }] }) {
    const found = this.rules.flatMap(([pattern, wording, fields], n) =>
      [...text.matchAll(pattern)].map(({ 0: original, index: start }) => {
        const span = { start, end: start + original.length };
        const replacements = [{ text: wording, edits: [{ ...span, text: wording }] }];
        const rule = { rule: `acme:${n}`, message: `Reason ${n}.`, category: "style" };
        return {
          paragraph: id,
          ...span,
          original,
          replacements,
          certainty: "sure",
          ...rule,
          ...fields,
        };
      }),
    );
    found.sort((a, b) => a.start - b.start);
    return found.filter((each, n) => !n || each.start >= found[n - 1].end);
  }
}

/** `prepare` gets the host and the server before the document is opened. */
export async function checked(texts, rules, prepare = () => {}) {
  const [host, server] = [new TextHost(texts), new RuleServer(rules)];
  prepare(host, server);
  const review = new Review(host, server);
  await review.open();
  await review.check();
  return { review, host, server };
}
