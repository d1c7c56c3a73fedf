/** The Host inside Word. docs/word-host.md explains how it reads, locates and writes. */

import { HostError } from "../host.js";
import { officeTheme, requireWord } from "./office.js";
import { Reader } from "./paragraph-reader.js";
import { ParagraphRegister } from "./paragraph-register.js";
import { select, selectedText } from "./selection.js";
import { isSearchable, STORIES } from "./stories.js";
import { tolerate } from "./syncing.js";
import { inTurn, runInWord, SHORT_TIMEOUT } from "./waiting.js";
import { Behaviour } from "./writing/behaviour.js";
import { Writer } from "./writing/revision-writer.js";
import { takeBack } from "./writing/taking-back.js";

/**
 * @import { Host } from "../host.js"
 * @import { Context, Limits } from "./waiting.js"
 */

const SETTING_PREFIX = "hausstil.";

/**
 * @returns {Promise<Host>}
 * @throws {HostError} "no-office" or "word-too-old".
 */
export async function connectWord() {
  await requireWord();
  let register = new ParagraphRegister();
  const behaviour = new Behaviour();
  return {
    name: "word",
    language: Office.context.displayLanguage || navigator.language,
    theme: officeTheme,
    placesByHand: STORIES.filter((story) => !isSearchable(story)),
    read: (scope, progress = {}) =>
      ask(
        async (context) => {
          const reader = new Reader(context, progress);
          const reading = await (scope === "selection"
            ? reader.readSelection()
            : reader.readDocument());
          register = reader.register;
          return reading;
        },
        { signal: progress.signal },
      ),
    write(changes, progress = {}) {
      const write = () => new Writer(register, behaviour, changes).write(progress);
      // Once cancelled, a Writer only reports that, and so needs no turn.
      return inTurn(write, progress.signal).catch((error) => {
        if (error instanceof HostError && error.code === "cancelled") return write();
        throw error;
      });
    },
    takeBack: (changes, progress = {}) =>
      inTurn(() => takeBack(register, behaviour, changes, progress), progress.signal),
    select: (id, span) =>
      ask(async (context) => {
        const entry = register.entries.get(id);
        return entry ? select(context, register, entry, span) : false;
      }),
    selectedText: () => ask(selectedText),
    recall: (name) =>
      ask(async (context) => {
        const setting = context.document.settings.getItemOrNullObject(SETTING_PREFIX + name);
        setting.load("value");
        await context.sync();
        return !setting.isNullObject && typeof setting.value === "string"
          ? setting.value
          : undefined;
      }),
    remember: (name, value) =>
      ask(async (context) => {
        context.document.settings.add(SETTING_PREFIX + name, value);
        await context.sync();
      }),
  };
}

/**
 * @template T
 * @param {(context: Context) => Promise<T>} action
 * @param {Limits} [limits]
 * @returns {Promise<T>}
 */
function ask(action, limits = { timeout: SHORT_TIMEOUT }) {
  return inTurn(() => runInWord(action, limits), limits.signal).catch((cause) => {
    if (cause instanceof HostError) throw cause;
    tolerate(cause);
    throw new HostError("read-failed", { cause });
  });
}
