/** Failures in plain words: what happened, and what to do. */

import { notice } from "./controls.js";
import { strings } from "./language.js";
import { t } from "./strings.js";

/** By the code of a HostError or an ApiError. @type {Record<string, [string, string]>} */
const PROBLEMS = strings(
  {
    "server-down": [
      "Hausstil is not running",
      "Start Hausstil on this computer, then try again. If it does not start, “hausstil doctor” says why.",
    ],
    "wrong-token": [
      "This pane has no valid access token",
      "In Word, close the pane and open it again; if that does not help, run “hausstil install” and restart Word. In a browser, open the address that “hausstil serve” shows.",
    ],
    "no-office": [
      "No connection to Word",
      "Open Hausstil from Word’s ribbon. Word needs the internet to start an add-in; your text stays on this computer.",
    ],
    "word-too-old": [
      "This Word is too old",
      "It does not let add-ins track changes. Hausstil needs Microsoft 365, Word 2024 or Word on the web. You can still correct the saved file in a browser: run “hausstil serve --open”.",
    ],
    "read-failed": [
      "Word did not hand over the text",
      "Close any open dialog in Word, then try again.",
    ],
    "no-answer": [
      "Word has not answered",
      "Close any open dialog in Word, then try again. If Word itself no longer responds, restart it.",
    ],
    "not-blank": [
      "This document is not blank",
      "The self-test writes into the document. Open a new, blank document and start it there.",
    ],
    refused: ["Hausstil could not do this", ""],
    unexpected: ["Something went wrong", "Try again. If it keeps happening, report this message:"],
  },
  {
    "server-down": [
      "Hausstil läuft nicht",
      "Starten Sie Hausstil auf diesem Computer und versuchen Sie es erneut. Falls es nicht startet, nennt «hausstil doctor» den Grund.",
    ],
    "wrong-token": [
      "Der Zugangsschlüssel ist ungültig",
      "Schliessen Sie in Word diesen Bereich und öffnen Sie ihn erneut. Hilft das nicht, führen Sie «hausstil install» aus und starten Sie Word neu. Im Browser öffnen Sie die Adresse, die «hausstil serve» anzeigt.",
    ],
    "no-office": [
      "Keine Verbindung zu Word",
      "Öffnen Sie Hausstil über das Menüband von Word. Word braucht das Internet, um ein Add-in zu starten; Ihr Text bleibt auf diesem Computer.",
    ],
    "word-too-old": [
      "Dieses Word ist zu alt",
      "Es lässt Add-ins keine Änderungen nachverfolgen. Hausstil braucht Microsoft 365, Word 2024 oder Word im Web. Die gespeicherte Datei können Sie im Browser korrigieren: mit «hausstil serve --open».",
    ],
    "read-failed": [
      "Word hat den Text nicht herausgegeben",
      "Schliessen Sie offene Dialogfenster in Word und versuchen Sie es erneut.",
    ],
    "no-answer": [
      "Word hat nicht geantwortet",
      "Schliessen Sie offene Dialogfenster in Word und versuchen Sie es erneut. Reagiert Word selbst nicht mehr, starten Sie es neu.",
    ],
    "not-blank": [
      "Dieses Dokument ist nicht leer",
      "Der Selbsttest schreibt ins Dokument. Öffnen Sie ein neues, leeres Dokument und starten Sie ihn dort.",
    ],
    refused: ["Hausstil konnte das nicht ausführen", ""],
    unexpected: [
      "Etwas ist schiefgegangen",
      "Versuchen Sie es erneut. Geschieht es wieder, melden Sie diesen Text:",
    ],
  },
);

/**
 * An error with a code that is not listed here speaks for itself, as the server's do.
 * @param {unknown} error
 * @param {string} [refusal] The title over such an error.
 */
export function explain(error, refusal) {
  const { code, message = String(error) } = Object(error);
  const known = PROBLEMS[code];
  if (known) return { title: known[0], text: known[1] };
  if (typeof code === "string") return { title: refusal ?? PROBLEMS.refused[0], text: message };
  return { title: PROBLEMS.unexpected[0], text: `${PROBLEMS.unexpected[1]} ${message}` };
}

/**
 * @param {unknown} error
 * @param {() => unknown} [retry]
 */
export function problemNotice(error, retry) {
  const { title, text } = explain(error);
  return notice("error", text, { title, action: retry && { label: t.retry, run: retry } });
}

/**
 * Whether the error only says that the user cancelled.
 * @param {unknown} error
 */
export function isCancellation(error) {
  const { name, code } = Object(error);
  return name === "AbortError" || code === "cancelled";
}
