import { startPane } from "./app.js";
import { connectWord } from "./hosts/word/index.js";
import { pairedToken } from "./views/help/pairing.js";

const root = /** @type {HTMLElement} */ (document.getElementById("pane"));
const isCentral = /[?&]pairing=code\b/.test(location.search);
startPane(root, connectWord, isCentral ? pairedToken : undefined).then((pane) =>
  pane?.review.open(),
);
