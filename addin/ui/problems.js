/** Failures in plain words: what happened, and what to do. */

import { notice } from "./controls.js";
import { strings } from "./language.js";
import { t } from "./strings.js";

/** By the code of a HostError or an ApiError. @type {Record<string, [string, string]>} */
const PROBLEMS = strings(
  {
    "server-down": [
      "Hausstil is not running",
      "Wait a moment and try again. If that does not help, open Hausstil from the Start menu, or on a Mac from your Applications folder.",
    ],
    "wrong-token": [
      "This pane has no valid access token",
      "Open Hausstil from the Start menu or the Applications folder, or run “hausstil serve --open”. If this happens in Word, restart Word afterwards.",
    ],
    "no-office": [
      "No connection to Word",
      "Open Hausstil from Word’s ribbon. Word needs the internet to start an add-in; your text stays on this computer.",
    ],
    "word-too-old": [
      "This Word is too old",
      "It does not let add-ins track changes. Hausstil needs Microsoft 365, Word 2024 or Word on the web. You can still correct the saved file in a browser: open Hausstil from the Start menu or the Applications folder.",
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
      "Warten Sie einen Moment und versuchen Sie es erneut. Hilft das nicht, öffnen Sie Hausstil im Startmenü, auf dem Mac in Ihrem Ordner «Programme».",
    ],
    "wrong-token": [
      "Der Zugangsschlüssel ist ungültig",
      "Öffnen Sie Hausstil im Startmenü oder im Ordner «Programme», oder führen Sie «hausstil serve --open» aus. Geschieht dies in Word, starten Sie Word danach neu.",
    ],
    "no-office": [
      "Keine Verbindung zu Word",
      "Öffnen Sie Hausstil über das Menüband von Word. Word braucht das Internet, um ein Add-in zu starten; Ihr Text bleibt auf diesem Computer.",
    ],
    "word-too-old": [
      "Dieses Word ist zu alt",
      "Es lässt Add-ins keine Änderungen nachverfolgen. Hausstil braucht Microsoft 365, Word 2024 oder Word im Web. Die gespeicherte Datei können Sie im Browser korrigieren: Öffnen Sie Hausstil im Startmenü oder im Ordner «Programme».",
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
  {
    "server-down": [
      "Hausstil n’est pas lancé",
      "Patientez un instant, puis réessayez. Si cela ne suffit pas, ouvrez Hausstil depuis le menu Démarrer ou, sur Mac, depuis votre dossier Applications.",
    ],
    "wrong-token": [
      "La clé d’accès n’est pas valable",
      "Ouvrez Hausstil depuis le menu Démarrer ou le dossier Applications, ou lancez « hausstil serve --open ». Si cela se produit dans Word, redémarrez ensuite Word.",
    ],
    "no-office": [
      "Pas de connexion à Word",
      "Ouvrez Hausstil depuis le ruban de Word. Word a besoin d’Internet pour lancer un complément ; votre texte reste sur cet ordinateur.",
    ],
    "word-too-old": [
      "Ce Word est trop ancien",
      "Il ne permet pas aux compléments de suivre les modifications. Hausstil demande Microsoft 365, Word 2024 ou Word pour le web. Vous pouvez corriger le fichier enregistré dans un navigateur : ouvrez Hausstil depuis le menu Démarrer ou le dossier Applications.",
    ],
    "read-failed": [
      "Word n’a pas fourni le texte",
      "Fermez les boîtes de dialogue de Word, puis réessayez.",
    ],
    "no-answer": [
      "Word n’a pas répondu",
      "Fermez les boîtes de dialogue de Word, puis réessayez. Si Word lui-même ne réagit plus, redémarrez-le.",
    ],
    "not-blank": [
      "Ce document n’est pas vide",
      "L’autotest écrit dans le document. Ouvrez un nouveau document vide et lancez-y l’autotest.",
    ],
    refused: ["Hausstil n’a pas pu le faire", ""],
    unexpected: [
      "Une erreur s’est produite",
      "Réessayez. Si cela se reproduit, signalez ce message :",
    ],
  },
  {
    "server-down": [
      "Hausstil non è in esecuzione",
      "Attenda un momento e riprovi. Se non basta, apra Hausstil dal menu Start o, su Mac, dalla sua cartella Applicazioni.",
    ],
    "wrong-token": [
      "La chiave di accesso non è valida",
      "Apra Hausstil dal menu Start o dalla cartella Applicazioni, oppure esegua «hausstil serve --open». Se succede in Word, poi riavvii Word.",
    ],
    "no-office": [
      "Nessun collegamento con Word",
      "Apra Hausstil dalla barra multifunzione di Word. Word ha bisogno di Internet per avviare un componente aggiuntivo; il suo testo resta su questo computer.",
    ],
    "word-too-old": [
      "Questo Word è troppo vecchio",
      "Non consente ai componenti aggiuntivi di tenere traccia delle modifiche. Hausstil richiede Microsoft 365, Word 2024 o Word per il web. Può correggere il file salvato in un browser: apra Hausstil dal menu Start o dalla cartella Applicazioni.",
    ],
    "read-failed": [
      "Word non ha fornito il testo",
      "Chiuda le finestre di dialogo aperte in Word e riprovi.",
    ],
    "no-answer": [
      "Word non ha risposto",
      "Chiuda le finestre di dialogo aperte in Word e riprovi. Se Word stesso non risponde più, lo riavvii.",
    ],
    "not-blank": [
      "Questo documento non è vuoto",
      "L’autotest scrive nel documento. Apra un nuovo documento vuoto e lo avvii lì.",
    ],
    refused: ["Hausstil non ha potuto farlo", ""],
    unexpected: [
      "Qualcosa è andato storto",
      "Riprovi. Se succede ancora, segnali questo messaggio:",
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
