import { lookAtStretch, planStretches } from "./stretches.js";
import { askAll, tolerate } from "./syncing.js";

/**
 * @import { Correction } from "./correction.js"
 * @import { Ledger, Sight } from "./ledger.js"
 * @import { Story } from "./stories.js"
 * @import { Stretch } from "./stretches.js"
 * @import { Context } from "./waiting.js"
 *
 * @typedef {Map<Correction, Sight | undefined>} Sights Receives the answers.
 */

/**
 * Exports the paragraphs of one batch. Each is exported in the same way before and after its edits,
 * since the ends of an export may cut bookmarks and comments.
 */
export class BatchLooks {
  #stretches;

  /**
   * @param {Correction[]} batch
   * @param {Ledger} ledger
   * @param {Map<Story, Word.Paragraph[]>} lists
   */
  constructor(batch, ledger, lists) {
    this.#stretches = planStretches(
      batch.map(({ entry }) => entry),
      ledger,
      lists,
    );
  }

  /**
   * Groups the corrections that share an export.
   * @param {Correction[]} corrections
   */
  groups(corrections) {
    /** @type {Map<Stretch | Correction, Correction[]>} */
    const groups = new Map();
    for (const correction of corrections) {
      const key = this.#stretches.get(correction.entry) ?? correction;
      groups.set(key, [...(groups.get(key) ?? []), correction]);
    }
    return [...groups.values()];
  }

  /**
   * Queues the export of one of the `groups`.
   * @param {Correction[]} group
   * @param {Sights} sights
   * @returns {() => void} To be called after the sync.
   */
  look(group, sights) {
    const stretch = this.#stretches.get(group[0].entry);
    if (!stretch) {
      const sight = group[0].look();
      return () => sights.set(group[0], sight());
    }
    const answers = lookAtStretch(
      stretch,
      group.map(({ entry }) => entry),
    );
    return () => {
      for (const [n, sight] of answers().entries()) sights.set(group[n], sight);
    };
  }

  /**
   * Sends one round of edits, and in the same sync looks at the result.
   * @param {Context} context
   * @param {Correction[]} corrections
   * @param {Sights} sights
   * @returns {Promise<boolean>} Whether Word took it without complaint.
   */
  async writeAndLook(context, corrections, sights) {
    try {
      for (const correction of corrections) correction.write();
      const records = this.groups(corrections).map((group) => this.look(group, sights));
      await context.sync();
      for (const record of records) record();
    } catch (error) {
      tolerate(error);
    }
    const isTaken = sights.size === corrections.length;
    const doubtful = corrections.filter((each) => !each.isAsPlanned(sights.get(each)));
    await this.lookSingly(context, doubtful, sights);
    return isTaken;
  }

  /**
   * Looks again at paragraphs that a first look left in doubt, and at each alone from now on.
   * @param {Context} context
   * @param {Correction[]} corrections
   * @param {Sights} sights
   */
  async lookSingly(context, corrections, sights) {
    for (const { entry } of corrections) this.#stretches.delete(entry);
    const answers = await askAll(
      context,
      corrections.map((each) => () => each.look()),
    );
    for (const [n, sight] of answers.entries()) sights.set(corrections[n], sight);
  }
}
