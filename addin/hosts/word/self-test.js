import { HostError } from "../host.js";
import { requireWord } from "./office.js";
import { exportBody } from "./paragraph-register.js";
import { listStories, paragraphsOf, STORIES } from "./stories.js";
import { describeFailure } from "./syncing.js";
import { READING_TRIALS } from "./trials/reading.js";
import { ScratchDocument } from "./trials/scratch-document.js";
import { SEARCH_TRIALS } from "./trials/searching.js";
import { WRITING_TRIALS } from "./trials/writing.js";
import { Interruption, inTurn, runInWord, WRITING_GRACE } from "./waiting.js";

/**
 * @import { Progress } from "../host.js"
 * @import { Trial } from "./trials/scratch-document.js"
 * @import { Context, Limits } from "./waiting.js"
 */

const TRIALS = Object.entries({ ...READING_TRIALS, ...SEARCH_TRIALS, ...WRITING_TRIALS });
const NO_ANSWER = "Word did not answer";
const SETS = {
  WordApi: ["1.4", "1.5", "1.6", "1.7", "1.8", "1.9"],
  WordApiDesktop: ["1.1", "1.2", "1.3", "1.4"],
};

/**
 * Tries out, in a blank document, what Word's documentation leaves open. It writes samples and
 * removes them again. The report is plain English, and holds no text of any document.
 * @param {Progress} [progress] Counts trials. After cancelling, the report has those made so far.
 * @returns {Promise<string>}
 * @throws {HostError} "not-blank", "read-failed", "no-answer", "cancelled", "no-office" or "word-too-old".
 */
export async function runSelfTest({ signal, onProgress } = {}) {
  await requireWord();
  return inTurn(async () => {
    const { isBlank, mode } = await runInWord(inspect, { signal }).catch((cause) => {
      throw cause instanceof HostError ? cause : new HostError("read-failed", { cause });
    });
    if (!isBlank) throw new HostError("not-blank");
    const limits = { signal, grace: WRITING_GRACE };
    const lines = ["Hausstil self-test", ...describeWord(), ""];
    /** @type {Trial} */
    const clear = async (scratch) => {
      await scratch.clear();
      await scratch.track(mode);
      return "yes";
    };
    for (const [done, [name, trial]] of TRIALS.entries()) {
      onProgress?.(done, TRIALS.length);
      if (signal?.aborted) break;
      const finding = await attempt(trial, limits);
      lines.push(`${name}: ${finding}`);
      if (finding === NO_ANSWER) return [...lines, "", "Samples removed: no"].join("\n");
    }
    return [...lines, "", `Samples removed: ${await attempt(clear, limits)}`].join("\n");
  }, signal);
}

/** @param {Context} context */
async function inspect(context) {
  const whole = await exportBody(context);
  if (!whole) throw new HostError("read-failed");
  context.document.load("changeTrackingMode");
  const stories = await listStories(context, STORIES, whole.layout());
  const paragraphs = paragraphsOf([...stories.values()].flat());
  const contents = whole.paragraphs();
  const isBlank =
    stories.has("body") &&
    contents.length > 0 &&
    paragraphs.every(({ text }) => !text) &&
    contents.every(({ pieces, inRow }) => !pieces.length && inRow === undefined);
  return { isBlank, mode: context.document.changeTrackingMode };
}

function describeWord() {
  const { diagnostics, displayLanguage, requirements } = Office.context;
  const sets = Object.entries(SETS).map(([name, versions]) => {
    const newest = versions.filter((version) => requirements.isSetSupported(name, version)).at(-1);
    return `${name}: ${newest ?? "none"}`;
  });
  return [`Word: ${diagnostics.platform} ${diagnostics.version} ${displayLanguage}`, ...sets];
}

/**
 * @param {Trial} trial
 * @param {Limits} limits
 */
async function attempt(trial, limits) {
  try {
    return await runInWord((context) => trial(new ScratchDocument(context)), limits);
  } catch (error) {
    return error instanceof Interruption ? NO_ANSWER : `failed (${describeFailure(error)})`;
  }
}
