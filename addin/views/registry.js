import { helpView } from "./help/index.js";
import { learnView } from "./learn/index.js";
import { memoryView } from "./memory/index.js";
import { profilesView } from "./profiles/index.js";
import { reviewView } from "./review/index.js";
import { rulesView } from "./rules/index.js";
import { wordsView } from "./words/index.js";

/**
 * In the order of their tabs. The first opens at the start; the last are the first to move into
 * the menu when the pane is narrow.
 * @type {import("./view.js").View[]}
 */
export const VIEWS = [
  reviewView,
  rulesView,
  wordsView,
  profilesView,
  learnView,
  memoryView,
  helpView,
];
