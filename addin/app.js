import { Api } from "./api.js";
import { Review } from "./review/review.js";
import { Navigation } from "./shell/navigation.js";
import { followTheme } from "./shell/theme.js";
import { takeToken } from "./shell/token.js";
import { emptyState, spinner } from "./ui/controls.js";
import { el, fill, loadStylesheet } from "./ui/dom.js";
import { setLanguage } from "./ui/language.js";
import { explain } from "./ui/problems.js";
import { t } from "./ui/strings.js";
import { VIEWS } from "./views/registry.js";

/**
 * @import { Host } from "./hosts/host.js"
 * @import { Pane } from "./views/view.js"
 */

/**
 * Draws the pane into `root`, on a page that links pane.css. `review.open` then starts the work.
 * @param {HTMLElement} root
 * @param {() => Promise<Host>} connectHost
 * @param {(page: HTMLElement) => Promise<string>} [pair] Gets the token where the address has none.
 * @returns {Promise<Pane | undefined>} Undefined if it could not start; the pane then says why.
 */
export async function startPane(root, connectHost, pair) {
  const heading = el("h1", { class: "spoken" }, "Hausstil");
  /** @type {Host | undefined} */
  let connected;
  const applyTheme = followTheme(() => connected?.theme());
  setLanguage(navigator.language);
  // By this class startup.js knows that the pane runs.
  root.classList.add("pane");
  fill(root, el("main", {}, heading, spinner(t.starting)));
  try {
    const given = takeToken();
    connected = await connectHost();
    setLanguage(connected.language, connected.name);
    applyTheme();
    const page = el("div");
    if (pair) fill(root, el("main", {}, heading, page));
    const api = new Api(pair ? await pair(page) : given);
    return await draw(root, heading, connected, api);
  } catch (error) {
    const { title, text } = explain(error);
    const retry = { label: t.retry, run: () => location.reload() };
    fill(root, el("main", {}, heading, emptyState("error", title, text, retry)));
    return undefined;
  }
}

/**
 * @param {HTMLElement} root
 * @param {HTMLElement} heading
 * @param {Host} host
 * @param {Api} api
 */
async function draw(root, heading, host, api) {
  const views = VIEWS.filter((view) => !view.onlyIn || view.onlyIn === host.name);
  await Promise.all(views.map((view) => loadStylesheet(view.stylesheet)));
  const status = el("div", { class: "spoken", role: "status" });
  /** @type {Pane} */
  const pane = {
    host,
    api,
    review: new Review(host, api),
    open: (id, argument) => navigation.open(id, argument),
    announce: (text) => fill(status, el("p", {}, text)),
    cardActions: (suggestion) =>
      views.flatMap((view) => view.cardActions?.(suggestion, pane) ?? []),
  };
  const navigation = new Navigation(views, pane);
  fill(root, navigation.bar, el("main", {}, heading, navigation.panels, status));
  navigation.open(views[0].id);
  return pane;
}
