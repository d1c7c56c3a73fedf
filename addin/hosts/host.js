/**
 * What the views know of a document. Word and the browser each implement it.
 * Offsets count UTF-16 units in a paragraph's joined text.
 */

/**
 * @typedef {"body" | "table" | "footnote" | "endnote" | "header" | "footer" | "textbox"} Place
 *
 * @typedef {object} Run
 * @property {string} text
 * @property {string} [style] The character style's stored name.
 * @property {string} [language]
 * @property {boolean} [locked] Read, never edited.
 * @property {boolean} [unchecked] Marked "do not check".
 * @property {string} [font] If it is not the document's default font.
 * @property {boolean} [italic] By its own formatting or its character style.
 * @property {boolean} [raised] Superscript or subscript.
 * @property {boolean} [hidden]
 * @property {boolean} [struck]
 * @property {boolean} [citation] Written by a reference manager.
 *
 * @typedef {object} Paragraph As the server takes it.
 * @property {string} id Valid until the next `read`.
 * @property {Run[]} runs
 * @property {string} [style] The stored name, such as "heading 1".
 * @property {string[]} [aliases] The displayed name, such as "Überschrift 1".
 * @property {Place} [place]
 * @property {string} [list] The same for all items of one list at one level.
 * @property {boolean} [dropCap] It is the first letter of the next paragraph.
 * @property {string} [columnHeading] In a table, the text of the first row's cell above.
 *
 * @typedef {{ start: number, end: number }} Span
 * @typedef {Span & { text: string }} Edit
 *
 * @typedef {object} Gap Something that was not read.
 * @property {string} code The cause, which the views put into words.
 * @property {Place} place
 * @property {number} [count]
 * @property {string} [excerpt]
 *
 * @typedef {object} Reading
 * @property {Paragraph[]} paragraphs Always whole paragraphs, in reading order.
 * @property {Gap[]} gaps
 * @property {Map<string, Span>} [selected] With scope "selection": the selected part of each.
 * @property {Map<string, Edit[]>} pending By paragraph, the revisions that nobody has accepted or
 *   rejected yet: the span of inserted text, and as `text` what was deleted there.
 *
 * @typedef {Span & ChangeFields} Change One suggestion, ready to be written.
 * @typedef {object} ChangeFields
 * @property {string} key Names it in the outcome.
 * @property {string} paragraph
 * @property {Edit[]} edits Empty for a comment alone.
 * @property {string} [comment]
 * @property {string} [topic] Of the changes that share it, only the first gets its comment.
 *
 * @typedef {object} Outcome
 * @property {string[]} applied Keys of the changes that were written and verified.
 * @property {{ key: string, code: string, reason?: string }[]} failed All others, each with its
 *   cause, in words too where the host has them. The code is "changed" where the paragraph no
 *   longer reads as it did, and must be checked again.
 * @property {string[]} uncommented Keys of applied changes whose comment was refused.
 * @property {Paragraph[]} paragraphs How the written and the changed paragraphs read now, under
 *   the ids they had. Later calls refer to these texts.
 * @property {Map<string, Edit[]>} pending As in a reading, for these paragraphs.
 * @property {{ code: string, paragraph?: string }} [stopped] Why writing ended early.
 * @property {number} [retyped] Of `takeBack`: the changes whose revision stays, with the old text
 *   inserted again.
 *
 * @typedef {object} Progress
 * @property {AbortSignal} [signal]
 * @property {(done: number, total: number) => void} [onProgress]
 *
 * @typedef {object} Host
 * @property {"word" | "browser"} name
 * @property {string} language Of the user interface, such as "de-CH".
 * @property {() => "light" | "dark" | undefined} theme Undefined where the system decides.
 * @property {Place[]} [placesByHand] Those that it reads but cannot edit.
 * @property {(scope: "document" | "selection", progress?: Progress) => Promise<Reading>} read
 * @property {(changes: Change[], progress?: Progress) => Promise<Outcome>} write
 * @property {(changes: Change[], progress?: Progress) => Promise<Outcome>} takeBack Removes changes
 *   that `write` made. Each has the key and comment that it had there, and the edits that restore
 *   the old text.
 * @property {(scope: "document" | "all") => Promise<void>} [forget] Deletes what the host has stored
 *   outside the document.
 * @property {(paragraph: string, span: Span) => Promise<boolean>} select False if it is gone.
 * @property {() => Promise<string>} selectedText
 * @property {(name: string) => Promise<string | undefined>} recall A value kept in the document.
 * @property {(name: string, value: string) => Promise<void>} remember Never a secret.
 */

/**
 * The codes of the Word host. Another host may add its own.
 *
 * @typedef {"no-office" | "word-too-old" | "read-failed" | "no-answer" | "cancelled"
 *   | "not-blank"} ErrorCode
 * Of a HostError. `write` throws none: it reports in its outcome.
 * - no-office: office.js did not load, or the pane is not inside Word.
 * - word-too-old: this Word cannot switch tracking on (it lacks WordApi 1.4).
 * - read-failed: Word did not hand over the text. An open dialog is one cause.
 * - no-answer: a sync did not return in time.
 * - cancelled: the user cancelled the reading.
 * - not-blank: the self-test needs a blank document.
 *
 * @typedef {"unsupported" | "unreadable" | "unmatched"} GapCode
 * `count` counts paragraphs, and is absent where the number is unknown.
 * - unsupported: this Word gives add-ins no access to that place (notes, text boxes).
 * - unreadable: Word failed to hand over these paragraphs, or that place.
 * - unmatched: Word's two accounts of these paragraphs differ, so they were left out.
 *
 * @typedef {"changed" | "gone" | "locked" | "overlap" | "not-found" | "refused" | "mismatch"
 *   | "unverified" | "text-box" | "format" | "comment-mark" | "skipped"} FailureCode
 * Of a change in `failed`. Only after "mismatch" and "unverified" may the document hold a part of it.
 * - changed: the paragraph was edited meanwhile; its new reading is in `paragraphs`.
 * - gone: the paragraph was removed, or can no longer be told from others. Check again.
 * - locked: the text is a field, a protected control or the like, and must be edited by hand.
 * - overlap: it touches the same text as another change of this call.
 * - not-found: Word's search did not give the place beyond doubt, so nothing was written.
 * - refused: Word refused to write here, or to attach a comment that was all of the change.
 * - mismatch: the paragraph does not read as intended after writing. Look at it, or undo.
 * - unverified: Word did not show the paragraph after writing. Look at it.
 * - text-box: the search that an edit needs would freeze Word there.
 * - format: Word gave the new text another format, so it was taken back.
 * - comment-mark: Word would delete a comment's mark together with the text.
 * - skipped: writing stopped before it; `stopped` says why.
 *
 * @typedef {"cancelled" | "read-only" | "no-tracking" | "mismatch" | "unverified" | "word-error"
 *   | "no-answer" | "tracking-left-on"} StopCode
 * Of `stopped`.
 * - cancelled: the user cancelled. What was written before is verified and stays.
 * - read-only: Word takes no edits: the document is read-only, protected or in viewing mode.
 * - no-tracking: Track Changes could not be switched on, or went off, so nothing more was written.
 * - mismatch: `paragraph` does not read as intended after writing. Look at it, or undo.
 * - unverified: Word did not show what was written, from `paragraph` on. Look at it.
 * - word-error: Word failed while nothing was being written. Try again.
 * - no-answer: a sync did not return. Word may still make its edits, from `paragraph` on. Until it
 *   answers, Track Changes stays on and nothing more is written.
 * - tracking-left-on: writing is complete, but Track Changes could not be switched off again.
 */

/** A failure that the views put into words by its code, such as "word-too-old". */
export class HostError extends Error {
  /**
   * @param {ErrorCode | (string & {})} code
   * @param {ErrorOptions} [options]
   */
  constructor(code, options) {
    super(code, options);
    this.code = code;
  }
}
