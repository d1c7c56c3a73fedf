/**
 * The only code that calls `expandTo`. In Word on the web, reading or selecting such a range inside
 * one paragraph rewrites its runs, untracked. One over several paragraphs does no harm.
 */

/** @typedef {{ first: Word.Range, last: Word.Range }} Ends Both lie in one paragraph. */

/**
 * Queues the range between two ends, for deleting it. The deletion's format is verified afterwards.
 * @param {Ends} ends
 */
export function joinToDelete({ first, last }) {
  return first === last ? first : first.expandTo(last);
}

/**
 * Queues the range between two ends, for any other use.
 * @param {Ends} ends
 * @returns {Word.Range | undefined} Undefined in Word on the web.
 */
export function join(ends) {
  const isWeb = Office.context.diagnostics.platform === Office.PlatformType.OfficeOnline;
  return isWeb ? undefined : joinToDelete(ends);
}

/**
 * Queues one export of paragraphs that follow each other.
 * @param {Word.Paragraph[]} paragraphs
 */
export function exportParagraphs(paragraphs) {
  const [first, last] = [paragraphs[0], paragraphs[paragraphs.length - 1]];
  if (first === last) return first.getOoxml();
  return first.getRange("Whole").expandTo(last.getRange("Whole")).getOoxml();
}
