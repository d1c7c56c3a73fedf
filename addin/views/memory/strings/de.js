import { counted, number } from "../../../ui/language.js";

/** @type {typeof import("./en.js").en} */
export const de = {
  title: "Verlauf",
  empty: "Noch nichts gespeichert",
  emptyText:
    "Hausstil merkt sich, was Sie einfügen, ignorieren oder ablehnen, und schlägt es nicht noch einmal vor. Alles bleibt auf diesem Computer.",

  rules: "So bewähren sich die Regeln",
  rulesHint: "Was Sie in Word annehmen oder ablehnen, zählt ab der nächsten Prüfung.",
  doubtful: (n) => `${counted(n, "Regel wird", "Regeln werden")} meist abgelehnt`,
  doubtfulText: "Eine solche Regel sollten Sie ändern oder ausschalten.",
  mostlyRejected: "Meist abgelehnt",
  off: "Aus",
  switchOff: "Ausschalten",
  switchOn: "Einschalten",
  counts: {
    accepted: "angenommen",
    rejected: "abgelehnt",
    ignored: "ignoriert",
    pending: "offen",
  },

  stored: "Was gespeichert ist",
  storedHint:
    "Jeder Entscheid bleibt mit einigen Wörtern davor und danach auf diesem Computer. Was Hausstil vergisst, schlägt es wieder vor.",
  show: "Anzeigen",
  filters: {
    all: "Alles",
    document: "Dieses Dokument",
    inserted: "Eingefügt",
    ignoredOnce: "Einmal ignoriert oder kommentiert",
    ignoredInDocument: "In einem Dokument ignoriert",
    ruleOff: "Ausgeschaltete Regeln",
    termRefused: "Abgelehnte Begriffe",
  },
  kinds: {
    pending: "Eingefügt, noch offen",
    accepted: "Angenommen",
    rejected: "Abgelehnt",
    ignoredOnce: "Einmal ignoriert",
    ignoredInDocument: "In einem Dokument ignoriert",
    ruleOff: "Regel ausgeschaltet",
    termRefused: "Als Begriff abgelehnt",
  },
  none: "Davon ist nichts gespeichert.",
  forget: "Vergessen",
  forgotten: "Vergessen.",
  more: (n) => `Mehr anzeigen (noch ${number(n)})`,

  deleteDocument: "Für dieses Dokument löschen",
  deleteAll: "Alles löschen",
  deleteDocumentTitle: "Die Entscheide zu diesem Dokument löschen?",
  deleteAllTitle: "Alles Gespeicherte löschen?",
  deleteText:
    "Was Sie abgelehnt, ignoriert oder ausgeschaltet haben, wird wieder vorgeschlagen. Auch was der Browser von Ihrer Arbeit aufbewahrt, wird gelöscht. Ihre Dokumente und Leitfäden bleiben unverändert. Das lässt sich nicht rückgängig machen.",
  delete: "Löschen",
  deleted: "Gelöscht.",
};
