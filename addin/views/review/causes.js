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
  {
    failures: {
      changed: "Le paragraphe a été modifié entre-temps ; la suggestion ne vaut plus.",
      gone: "Le paragraphe a été supprimé ou réécrit. Vérifiez à nouveau.",
      locked: "Ce texte est dans un champ ou est protégé. Corrigez-le à la main.",
      overlap: "Une autre correction touche le même texte. Vérifiez à nouveau.",
      "not-found": "Word n’a pas trouvé le passage avec certitude. Corrigez-le à la main.",
      refused: "Word n’autorise ici ni modification ni commentaire.",
      mismatch: "Le paragraphe ne se lit pas comme prévu. Regardez-le, ou annulez dans Word.",
      unverified: "Word n’a pas montré s’il a fait cette modification. Regardez le paragraphe.",
      "text-box":
        "Word se bloque quand un complément cherche dans une zone de texte. Corrigez ceci à la main.",
      format: "Word ne garderait pas la mise en forme de ce texte. Corrigez-le à la main.",
      "comment-mark": "Word supprimerait un commentaire avec ce texte. Corrigez-le à la main.",
    },
    stops: {
      "read-only": [
        "Ce document ne peut pas être modifié",
        "Il est en lecture seule, protégé ou ouvert en affichage. Activez la modification ou enregistrez une copie, puis insérez à nouveau.",
      ],
      "no-tracking": [
        "Le suivi des modifications n’a pas pu être activé",
        "Hausstil ne modifie jamais rien sans suivi. Activez-le dans l’onglet Révision de Word, puis insérez à nouveau.",
      ],
      mismatch: [
        "Veuillez regarder un paragraphe",
        "Il ne se lit pas comme prévu, et Hausstil s’est arrêté. Corrigez-le, ou annulez dans Word.",
      ],
      unverified: [
        "Veuillez regarder les dernières modifications",
        "Word n’a pas montré ce qu’il a écrit, et Hausstil s’est arrêté. Regardez-les, puis vérifiez à nouveau.",
      ],
      "word-error": [
        "Word ne répond plus",
        "Fermez les boîtes de dialogue de Word, puis insérez à nouveau.",
      ],
      "no-answer": [
        "Word n’a pas répondu",
        "Il peut encore faire les dernières modifications ; le suivi reste activé d’ici là. Fermez les boîtes de dialogue de Word et regardez le texte. Si Word fonctionne mais que ce message revient, fermez ce volet et rouvrez-le.",
      ],
      "tracking-left-on": [
        "Le suivi des modifications est encore activé",
        "Hausstil n’a pas pu le désactiver. Vous pouvez le faire dans l’onglet Révision de Word.",
      ],
    },
    gaps: {
      unsupported: "ce Word n’y donne pas accès aux compléments",
      unreadable: "Word n’a pas fourni le texte",
      unmatched: "lecture incertaine",
    },
    places: {
      body: "Texte principal",
      table: "Tableaux",
      footnote: "Notes de bas de page",
      endnote: "Notes de fin",
      header: "En-têtes",
      footer: "Pieds de page",
      textbox: "Zones de texte",
    },
    place: {
      table: "Tableau",
      footnote: "Note",
      endnote: "Note de fin",
      header: "En-tête",
      footer: "Pied de page",
      textbox: "Zone de texte",
    },
    notChecked: "Non vérifié",
    paragraphs: (n) => counted(n, "paragraphe", "paragraphes"),
  },
  {
    failures: {
      changed: "Nel frattempo il paragrafo è stato modificato; il suggerimento non vale più.",
      gone: "Il paragrafo è stato rimosso o riscritto. Controlli di nuovo.",
      locked: "Questo testo è in un campo o è protetto. Lo corregga a mano.",
      overlap: "Un’altra correzione tocca lo stesso testo. Controlli di nuovo.",
      "not-found": "Word non ha trovato il punto con certezza. Lo corregga a mano.",
      refused: "Qui Word non consente modifiche né commenti.",
      mismatch: "Il paragrafo non risulta come previsto. Lo guardi, oppure annulli in Word.",
      unverified: "Word non ha mostrato se ha fatto questa modifica. Guardi il paragrafo.",
      "text-box":
        "Word si blocca quando un componente aggiuntivo cerca in una casella di testo. Corregga a mano.",
      format: "Word non manterrebbe la formattazione di questo testo. Lo corregga a mano.",
      "comment-mark": "Word eliminerebbe un commento insieme a questo testo. Lo corregga a mano.",
    },
    stops: {
      "read-only": [
        "Questo documento non può essere modificato",
        "È di sola lettura, protetto o aperto in visualizzazione. Abiliti la modifica o salvi una copia, poi inserisca di nuovo.",
      ],
      "no-tracking": [
        "Non è stato possibile attivare le revisioni",
        "Hausstil non modifica mai nulla senza revisioni. Le attivi nella scheda Revisione di Word, poi inserisca di nuovo.",
      ],
      mismatch: [
        "Guardi un paragrafo",
        "Non risulta come previsto, perciò Hausstil si è fermato. Lo corregga, oppure annulli in Word.",
      ],
      unverified: [
        "Guardi le ultime modifiche",
        "Word non ha mostrato che cosa ha scritto, perciò Hausstil si è fermato. Le guardi, poi controlli di nuovo.",
      ],
      "word-error": [
        "Word non risponde più",
        "Chiuda le finestre di dialogo aperte in Word, poi inserisca di nuovo.",
      ],
      "no-answer": [
        "Word non ha risposto",
        "Potrebbe ancora fare le ultime modifiche; fino ad allora le revisioni restano attive. Chiuda le finestre di dialogo aperte in Word e guardi il testo. Se Word funziona ma questo messaggio ritorna, chiuda il riquadro e lo riapra.",
      ],
      "tracking-left-on": [
        "Le revisioni sono ancora attive",
        "Hausstil non ha potuto disattivarle. Può farlo nella scheda Revisione di Word.",
      ],
    },
    gaps: {
      unsupported: "questo Word non dà accesso ai componenti aggiuntivi",
      unreadable: "Word non ha fornito il testo",
      unmatched: "lettura incerta",
    },
    places: {
      body: "Testo principale",
      table: "Tabelle",
      footnote: "Note a piè di pagina",
      endnote: "Note di chiusura",
      header: "Intestazioni",
      footer: "Piè di pagina",
      textbox: "Caselle di testo",
    },
    place: {
      table: "Tabella",
      footnote: "Nota",
      endnote: "Nota di chiusura",
      header: "Intestazione",
      footer: "Piè di pagina",
      textbox: "Casella di testo",
    },
    notChecked: "Non controllato",
    paragraphs: (n) => counted(n, "paragrafo", "paragrafi"),
  },
);
