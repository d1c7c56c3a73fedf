import { groupBy } from "../../../lists.js";
import { askAll, tolerate } from "../syncing.js";
import { lookAtStretch, planStretches } from "./stretches.js";

/**
 * @import { Correction } from "./correction.js"
 * @import { ParagraphRegister, Snapshot } from "../paragraph-register.js"
 * @import { Story } from "../stories.js"
 * @import { Context } from "../waiting.js"
 *
 * @typedef {Map<Correction, Snapshot | undefined>} Snapshots Receives the answers.
 */

/**
 * Exports the paragraphs of one batch. Each is exported in the same way before and after its edits,
 * since the ends of an export may cut bookmarks and comments.
 */
export class BatchExports {
  #stretches;

  /**
   * @param {Correction[]} batch
   * @param {ParagraphRegister} register
   * @param {Map<Story, Word.Paragraph[]>} lists
   */
  constructor(batch, register, lists) {
    this.#stretches = planStretches(
      batch.map(({ entry }) => entry),
      register,
      lists,
    );
  }

  /**
   * Groups the corrections that share an export.
   * @param {Correction[]} corrections
   */
  groups(corrections) {
    return [...groupBy(corrections, (each) => this.#stretches.get(each.entry) ?? each).values()];
  }

  /**
   * Queues the export of one of the `groups`.
   * @param {Correction[]} group
   * @param {Snapshots} snapshots
   * @returns {() => void} To be called after the sync.
   */
  look(group, snapshots) {
    const stretch = this.#stretches.get(group[0].entry);
    if (!stretch) {
      const snapshot = group[0].look();
      return () => snapshots.set(group[0], snapshot());
    }
    const answers = lookAtStretch(
      stretch,
      group.map(({ entry }) => entry),
    );
    return () => {
      for (const [n, snapshot] of answers().entries()) snapshots.set(group[n], snapshot);
    };
  }

  /**
   * Sends one round of edits, and in the same sync looks at the result.
   * @param {Context} context
   * @param {Correction[]} corrections
   * @param {Snapshots} snapshots
   * @returns {Promise<boolean>} Whether Word took it without complaint.
   */
  async writeAndLook(context, corrections, snapshots) {
    try {
      for (const correction of corrections) correction.write();
      const records = this.groups(corrections).map((group) => this.look(group, snapshots));
      await context.sync();
      for (const record of records) record();
    } catch (error) {
      tolerate(error);
    }
    const isTaken = snapshots.size === corrections.length;
    const doubtful = corrections.filter((each) => !each.isAsPlanned(snapshots.get(each)));
    await this.lookSingly(context, doubtful, snapshots);
    return isTaken;
  }

  /**
   * Looks again at paragraphs that a first look left in doubt, and at each alone from now on.
   * @param {Context} context
   * @param {Correction[]} corrections
   * @param {Snapshots} snapshots
   */
  async lookSingly(context, corrections, snapshots) {
    for (const { entry } of corrections) this.#stretches.delete(entry);
    const answers = await askAll(
      context,
      corrections.map((each) => () => each.look()),
    );
    for (const [n, snapshot] of answers.entries()) snapshots.set(corrections[n], snapshot);
  }
}
