import { tolerate } from "../syncing.js";
import { runInWord } from "../waiting.js";

/** @import { Context, Limits } from "../waiting.js" */

/** Keeps Track Changes on while we write, and afterwards leaves it as the user had it. */
export class Tracking {
  #mustSwitch = false;
  #isSwitched = false;
  #document;

  /**
   * Queues the question that `begin` needs answered.
   * @param {Context} context
   */
  constructor(context) {
    this.#document = context.document.load("changeTrackingMode");
  }

  begin() {
    this.#mustSwitch = this.#document.changeTrackingMode === "Off";
  }

  /** Queues switching it on, the first time only: if the user switches it off, we stop. */
  ensure() {
    if (this.#mustSwitch) {
      this.#isSwitched = true;
      this.#document.changeTrackingMode = "TrackAll";
    }
    this.#document.load("changeTrackingMode");
    return () => {
      this.#mustSwitch = false;
      return ["TrackAll", "TrackMineOnly"].includes(this.#document.changeTrackingMode);
    };
  }

  /**
   * @param {Limits} limits
   * @returns {Promise<boolean>} Whether it is as it was.
   */
  async restore(limits) {
    if (!this.#isSwitched) return true;
    return (await switchOff(limits)) || switchOff(limits);
  }
}

/**
 * Uses a context of its own, since the writer's may be what failed.
 * @param {Limits} limits
 */
async function switchOff(limits) {
  try {
    return await runInWord(async (context) => {
      context.document.changeTrackingMode = "Off";
      context.document.load("changeTrackingMode");
      await context.sync();
      return context.document.changeTrackingMode === "Off";
    }, limits);
  } catch (error) {
    tolerate(error);
    return false;
  }
}
