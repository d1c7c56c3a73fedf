// What the driver chose for this Word, and what changes while it runs.
import { notSimulated } from "./errors.js";
import { opened } from "./opened.js";

export const options = opened;
export const quirks = new Set(opened.quirks);
export const session = { tracking: opened.tracking, syncs: 0, exports: [] };
export const isWeb = () => quirks.has("web") || quirks.has("joining_rewrites_runs");

export function trackingMode() {
  const forced = quirks.has("tracking_locked") && session.tracking === "Off";
  return forced ? "TrackAll" : session.tracking;
}

export const isTracking = () => trackingMode() !== "Off";

export function demandUntracked(what) {
  if (isTracking()) throw notSimulated(`${what} while changes are tracked`);
}

function atLeast(version, wanted) {
  const [have, want] = [version, wanted].map((text) => String(text).split(".").map(Number));
  return (have[0] - want[0] || (have[1] ?? 0) - (want[1] ?? 0)) >= 0;
}

function newestVersion(set) {
  const isDesktop = !isWeb();
  const versions = {
    wordapi: options.api,
    wordapidesktop: isDesktop && atLeast(options.api, "1.9") && "1.2",
    wordapionline: !isDesktop && "1.1",
    settings: "1.1",
    documentevents: "1.1",
  };
  return versions[set.toLowerCase()];
}

export function isSetSupported(set, version = "1.1") {
  const newest = newestVersion(set);
  return Boolean(newest) && atLeast(newest, version);
}
