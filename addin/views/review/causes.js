/** The host's codes in words. hosts/host.js says what each means. */

import { counted, strings } from "../../ui/language.js";

/**
 * @typedef {Record<string, string>} ByCode
 * @type {{ failures: ByCode, stops: Record<string, [string, string]>, gaps: ByCode, places: ByCode,
 *   place: ByCode, notChecked: string, paragraphs: (count: number) => string }}
 */
export const causes = strings(
  {
    failures: {
      changed: "The paragraph was edited meanwhile, and this no longer applies.",
      gone: "The paragraph was removed or rewritten. Check again.",
      locked: "This text is in a field or is protected. Correct it by hand.",
      overlap: "Another correction touches the same text. Check again.",
      "not-found": "Word did not find the place beyond doubt. Correct it by hand.",
      refused: "Word allows no change or comment here.",
      mismatch: "The paragraph does not read as intended. Look at it, or undo in Word.",
      unverified: "Word did not show whether it made this change. Look at the paragraph.",
      "text-box": "Word freezes when an add-in searches a text box. Correct this by hand.",
      format: "Word would not keep the formatting of this text. Correct it by hand.",
      "comment-mark": "Word would delete a comment together with this text. Correct it by hand.",
    },
    stops: {
      "read-only": [
        "This document cannot be edited",
        "It is read-only, protected or open for viewing. Enable editing or save a copy, then insert again.",
      ],
      "no-tracking": [
        "Track Changes could not be switched on",
        "Hausstil never edits untracked. Switch Track Changes on in Word’s Review tab, then insert again.",
      ],
      mismatch: [
        "Please look at one paragraph",
        "It does not read as intended, so Hausstil stopped. Correct it, or undo in Word.",
      ],
      unverified: [
        "Please look at the last changes",
        "Word did not show what it wrote, so Hausstil stopped. Look at them, then check again.",
      ],
      "word-error": ["Word stopped answering", "Close any open dialog in Word, then insert again."],
      "no-answer": [
        "Word has not answered",
        "It may still make the last changes, so Track Changes stays on until it does. Close any open dialog in Word and look at the text. If Word works but this message returns, close the pane and open it again.",
      ],
      "tracking-left-on": [
        "Track Changes is still on",
        "Hausstil could not switch it off again. You can do so in Word’s Review tab.",
      ],
    },
    gaps: {
      unsupported: "this Word gives add-ins no access",
      unreadable: "Word did not hand over the text",
      unmatched: "could not be read beyond doubt",
    },
    places: {
      body: "Main text",
      table: "Tables",
      footnote: "Footnotes",
      endnote: "Endnotes",
      header: "Headers",
      footer: "Footers",
      textbox: "Text boxes",
    },
    place: {
      table: "Table",
      footnote: "Footnote",
      endnote: "Endnote",
      header: "Header",
      footer: "Footer",
      textbox: "Text box",
    },
    notChecked: "Not checked",
    paragraphs: (n) => counted(n, "paragraph", "paragraphs"),
  },
  {
    failures: {
      changed: "Der Absatz wurde inzwischen bearbeitet; der Vorschlag gilt nicht mehr.",
      gone: "Der Absatz wurde entfernt oder umgeschrieben. Prüfen Sie erneut.",
      locked: "Dieser Text steht in einem Feld oder ist geschützt. Korrigieren Sie ihn von Hand.",
      overlap: "Eine andere Korrektur betrifft denselben Text. Prüfen Sie erneut.",
      "not-found": "Word hat die Stelle nicht eindeutig gefunden. Korrigieren Sie sie von Hand.",
      refused: "Word lässt hier keine Änderung und keinen Kommentar zu.",
      mismatch:
        "Der Absatz lautet nicht wie vorgesehen. Sehen Sie nach oder machen Sie es in Word rückgängig.",
      unverified:
        "Word hat nicht gezeigt, ob es die Änderung gemacht hat. Sehen Sie im Absatz nach.",
      "text-box":
        "Word bleibt hängen, wenn ein Add-in ein Textfeld durchsucht. Korrigieren Sie dies von Hand.",
      format:
        "Word würde die Formatierung dieses Textes nicht beibehalten. Korrigieren Sie ihn von Hand.",
      "comment-mark":
        "Word würde mit diesem Text einen Kommentar löschen. Korrigieren Sie ihn von Hand.",
    },
    stops: {
      "read-only": [
        "Dieses Dokument lässt sich nicht bearbeiten",
        "Es ist schreibgeschützt, gesperrt oder nur zur Ansicht geöffnet. Aktivieren Sie die Bearbeitung oder speichern Sie eine Kopie.",
      ],
      "no-tracking": [
        "Die Nachverfolgung liess sich nicht einschalten",
        "Hausstil ändert nie etwas ohne sie. Schalten Sie in Word «Änderungen nachverfolgen» ein und fügen Sie erneut ein.",
      ],
      mismatch: [
        "Bitte sehen Sie sich einen Absatz an",
        "Er lautet nicht wie vorgesehen, darum hat Hausstil angehalten. Korrigieren Sie ihn oder machen Sie die Änderung in Word rückgängig.",
      ],
      unverified: [
        "Bitte sehen Sie sich die letzten Änderungen an",
        "Word hat nicht gezeigt, was es geschrieben hat, darum hat Hausstil angehalten. Prüfen Sie danach erneut.",
      ],
      "word-error": [
        "Word antwortet nicht mehr",
        "Schliessen Sie offene Dialogfenster in Word und fügen Sie erneut ein.",
      ],
      "no-answer": [
        "Word hat nicht geantwortet",
        "Es macht die letzten Änderungen vielleicht noch; bis dahin bleibt die Nachverfolgung eingeschaltet. Schliessen Sie offene Dialogfenster in Word und sehen Sie sich den Text an. Erscheint diese Meldung wieder, obwohl Word läuft, schliessen Sie diesen Bereich und öffnen Sie ihn erneut.",
      ],
      "tracking-left-on": [
        "Die Nachverfolgung ist noch eingeschaltet",
        "Hausstil konnte sie nicht wieder ausschalten. Sie können das in Word unter «Überprüfen» tun.",
      ],
    },
    gaps: {
      unsupported: "dieses Word gibt Add-ins keinen Zugriff",
      unreadable: "Word hat den Text nicht herausgegeben",
      unmatched: "nicht zweifelsfrei lesbar",
    },
    places: {
      body: "Haupttext",
      table: "Tabellen",
      footnote: "Fussnoten",
      endnote: "Endnoten",
      header: "Kopfzeilen",
      footer: "Fusszeilen",
      textbox: "Textfelder",
    },
    place: {
      table: "Tabelle",
      footnote: "Fussnote",
      endnote: "Endnote",
      header: "Kopfzeile",
      footer: "Fusszeile",
      textbox: "Textfeld",
    },
    notChecked: "Nicht geprüft",
    paragraphs: (n) => counted(n, "Absatz", "Absätze"),
  },
);
