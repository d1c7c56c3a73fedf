// The Office namespace: what all hosts share.
import { roundTrip } from "./context.js";
import { guarded, notSimulated } from "./errors.js";
import { selectionListeners } from "./selection.js";
import { isSetSupported, isWeb, options, quirks } from "./session.js";
import { readSettings, writeSettings } from "./settings.js";

const SELECTION_CHANGED = "documentSelectionChanged";
const LIGHT = {
  bodyBackgroundColor: "#FFFFFF",
  bodyForegroundColor: "#242424",
  controlBackgroundColor: "#FFFFFF",
  controlForegroundColor: "#242424",
  isDarkTheme: false,
};
const DARK = {
  bodyBackgroundColor: "#262626",
  bodyForegroundColor: "#FFFFFF",
  controlBackgroundColor: "#363636",
  controlForegroundColor: "#FFFFFF",
  isDarkTheme: true,
};

/** Calls back as the `Async` methods do. `work` returns an error, or nothing. */
async function later(values, work) {
  await roundTrip();
  const error = work();
  const callback = values.findLast((value) => typeof value === "function");
  const asyncContext = values[0]?.asyncContext;
  callback?.({ status: error ? "failed" : "succeeded", error, asyncContext });
}

/** A copy in memory, which reaches the file only through `saveAsync`. */
function settings() {
  let copy = readSettings();
  const refused = { code: 2001, name: "Data Write Error", message: "The document is read-only." };
  return guarded("Office.context.document.settings", {
    get: (name) => copy.get(name) ?? null,
    set: (name, value) => void copy.set(name, value),
    remove: (name) => void copy.delete(name),
    saveAsync(...values) {
      later(values, () => (quirks.has("read_only") ? refused : writeSettings(copy)));
    },
    refreshAsync(...values) {
      later(values, () => {
        copy = readSettings();
      });
    },
  });
}

function demandSelectionEvent(type) {
  if (type !== SELECTION_CHANGED) throw notSimulated(`The event ${type}`);
}

function commonDocument() {
  return guarded("Office.context.document", {
    url: options.url,
    mode: "readWrite",
    settings: settings(),
    addHandlerAsync(type, handler, ...values) {
      demandSelectionEvent(type);
      later(values, () => void selectionListeners.add(handler));
    },
    removeHandlerAsync(type, ...values) {
      demandSelectionEvent(type);
      const handler = values[0]?.handler;
      later(
        values,
        () => void (handler ? selectionListeners.delete(handler) : selectionListeners.clear()),
      );
    },
  });
}

const selfNamed = (names) => Object.fromEntries(names.map((name) => [name, name]));

function officeContext(info) {
  const { theme, language } = options;
  return guarded("Office.context", {
    ...info,
    diagnostics: { ...info, version: "16.0.0.0" },
    displayLanguage: language,
    contentLanguage: language,
    officeTheme: { light: LIGHT, dark: DARK }[theme] ?? theme ?? undefined,
    requirements: guarded("Office.context.requirements", { isSetSupported }),
    document: commonDocument(),
  });
}

/** `Office.context`, and whatever `addHostApi` adds, exist only once Office is ready. */
export function commonApi(addHostApi) {
  const info = { host: "Word", platform: isWeb() ? "OfficeOnline" : "PC" };
  const office = guarded("Office", {
    HostType: selfNamed(["Word", "Excel", "PowerPoint", "Outlook", "OneNote", "Project"]),
    PlatformType: selfNamed(["PC", "OfficeOnline", "Mac", "iOS", "Android", "Universal"]),
    AsyncResultStatus: { Succeeded: "succeeded", Failed: "failed" },
    DocumentMode: { ReadOnly: "readOnly", ReadWrite: "readWrite" },
    EventType: guarded("Office.EventType", { DocumentSelectionChanged: SELECTION_CHANGED }),
    context: undefined,
    initialize: undefined,
    async onReady(callback) {
      await ready;
      if (options.neverReady) await new Promise(() => {});
      callback?.(info);
      return info;
    },
  });
  const ready = roundTrip().then(() => {
    office.context = officeContext(info);
    addHostApi();
    office.initialize?.("inserted");
  });
  return office;
}
