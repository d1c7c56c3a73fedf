import { HostError } from "../host.js";

/** Microsoft is moving office.js here. The page asks the older address, which firewalls know. */
const NEW_ADDRESS = "https://officeapis.public.onecdn.static.microsoft/1/office.js";
const START_TIMEOUT = 60_000;

/** Waits for Word, and throws a HostError if it is not there or cannot track changes for us. */
export async function requireWord() {
  /** @type {{ host?: Office.HostType }} */
  const { host } = await new Promise((resolve, reject) => {
    const fail = (/** @type {unknown} */ cause) => reject(new HostError("no-office", { cause }));
    const timer = setTimeout(fail, START_TIMEOUT);
    loadOffice()
      .then(() => Office.onReady())
      .then(resolve, fail)
      .finally(() => clearTimeout(timer));
  });
  if (host !== Office.HostType.Word) throw new HostError("no-office");
  if (!Office.context.requirements.isSetSupported("WordApi", "1.4")) {
    throw new HostError("word-too-old");
  }
}

async function loadOffice() {
  if (typeof Office !== "undefined") return;
  // office.js loads its other files from wherever the first such element points.
  document.querySelector('script[src$="/office.js"]')?.remove();
  await new Promise((onload, onerror) => {
    const script = document.createElement("script");
    document.head.append(Object.assign(script, { src: NEW_ADDRESS, onload, onerror }));
  });
}

/** @returns {"light" | "dark" | undefined} */
export function officeTheme() {
  const background = Office.context.officeTheme?.bodyBackgroundColor ?? "";
  const channels = /^#?(\w\w)(\w\w)(\w\w)$/.exec(background)?.slice(1);
  if (!channels) return undefined;
  const sum = channels.reduce((total, channel) => total + Number.parseInt(channel, 16), 0);
  return sum < 3 * 128 ? "dark" : "light";
}
