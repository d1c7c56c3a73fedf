import { Interruption, inTurn } from "../waiting.js";
import { FormatRecord } from "./insertion-formats.js";

/** @import { Tracking } from "./tracking.js" */

/** What this Word has shown of itself since the pane opened. */
export class Behaviour {
  /**
   * The kinds of edit that were seen to come out as intended.
   * @type {Set<"insertion" | "deletion">}
   */
  verified = new Set();
  formats = new FormatRecord();
  /** A sync of an earlier write is unanswered, so Word may still make its edits. */
  isBehind = false;

  /**
   * Until Word answers the sync that we gave up on, tracking stays on and nothing else is written.
   * @param {unknown} interruption Any other error is thrown on.
   * @param {Tracking | undefined} tracking
   */
  waitForWord(interruption, tracking) {
    if (!(interruption instanceof Interruption)) throw interruption;
    this.isBehind = true;
    const catchUp = async () => {
      this.isBehind = false;
      await tracking?.restore({}).catch((error) => this.waitForWord(error, tracking));
    };
    interruption.answered.then(() => inTurn(catchUp));
  }
}
