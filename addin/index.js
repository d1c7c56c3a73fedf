import { startPane } from "./app.js";
import { Desk } from "./hosts/browser/desk.js";
import { BrowserHost } from "./hosts/browser/index.js";
import { reloadOnNewToken } from "./shell/token.js";

reloadOnNewToken();
const host = new BrowserHost();
const root = /** @type {HTMLElement} */ (document.getElementById("pane"));
startPane(root, async () => host).then((pane) => pane && root.before(new Desk(host, pane).element));
