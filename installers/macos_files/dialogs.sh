# What the Mac's installer and uninstaller say, in the user's language. With --silent they print it.

silent=""
if [ "${1:-}" = --silent ]; then
  silent=--unattended
  shift
fi

case "$(defaults read -g AppleLanguages 2>/dev/null | tr -d ' \n"(')" in
de* | gsw* | rm*)
  cancel="Abbrechen"
  welcome="Hausstil wird nur für Sie installiert und zu Word hinzugefügt. Ihre Leitfäden und Entscheidungen bleiben erhalten. Das dauert etwa eine Minute. macOS fragt nach Ihrem Passwort und nach dem Zugriff auf die Daten von Word."
  finished="Starten Sie Word neu und wählen Sie Hausstil auf der Registerkarte Start, unter Add-Ins. Antwortet es einmal nicht, öffnen Sie Hausstil im Ordner «Programme» Ihres Benutzerordners."
  other_mac="Dieses Installationsprogramm ist für Macs mit einem anderen Prozessor. Nehmen Sie das andere: «apple-silicon» oder «intel»."
  not_installed="Hausstil liess sich nicht installieren. Ist genug Platz frei? Eine frühere Version bleibt erhalten."
  not_set_up="Hausstil ist installiert, aber noch nicht bereit für Word. Öffnen Sie es im Ordner «Programme» Ihres Benutzerordners: Es versucht es erneut und sagt, was fehlt."
  removing="Hausstil wird entfernt. Ihre Leitfäden, Einstellungen und Entscheidungen bleiben erhalten."
  not_undone="Das Zertifikat von Hausstil oder sein Eintrag in Word liess sich nicht entfernen. Das Programm wird trotzdem entfernt."
  removed="Hausstil ist entfernt."
  ;;
fr*)
  cancel="Annuler"
  welcome="Hausstil va être installé pour vous uniquement et ajouté à Word. Vos guides et vos décisions sont conservés. Cela prend environ une minute. macOS demandera votre mot de passe et l’accès aux données de Word."
  finished="Redémarrez Word et choisissez Hausstil dans l’onglet Accueil, sous Compléments. S’il ne répond plus, ouvrez Hausstil dans le dossier Applications de votre dossier de départ."
  other_mac="Ce programme d’installation est destiné aux Mac dotés d’un autre processeur. Prenez l’autre : « apple-silicon » ou « intel »."
  not_installed="Hausstil n’a pas pu être installé. Y a-t-il assez d’espace libre ? Une version antérieure est conservée."
  not_set_up="Hausstil est installé, mais pas encore prêt pour Word. Ouvrez-le dans le dossier Applications de votre dossier de départ : il réessaie et indique ce qui manque."
  removing="Hausstil va être supprimé. Vos guides, réglages et décisions sont conservés."
  not_undone="Le certificat de Hausstil ou son entrée dans Word n’a pas pu être supprimé. Le programme est tout de même supprimé."
  removed="Hausstil est supprimé."
  ;;
it*)
  cancel="Annulla"
  welcome="Hausstil viene installato solo per lei e aggiunto a Word. Le sue guide e decisioni restano. Serve circa un minuto. macOS chiederà la sua password e l’accesso ai dati di Word."
  finished="Riavvii Word e scelga Hausstil nella scheda Home, in Componenti aggiuntivi. Se non risponde, apra Hausstil dalla cartella Applicazioni della sua cartella Inizio."
  other_mac="Questo programma di installazione è per Mac con un altro processore. Prenda l’altro: «apple-silicon» o «intel»."
  not_installed="Non è stato possibile installare Hausstil. C’è abbastanza spazio libero? Una versione precedente resta."
  not_set_up="Hausstil è installato, ma non è ancora pronto per Word. Lo apra dalla cartella Applicazioni della sua cartella Inizio: riprova e indica che cosa manca."
  removing="Hausstil viene rimosso. Le sue guide, impostazioni e decisioni restano."
  not_undone="Non è stato possibile rimuovere il certificato di Hausstil o la sua voce in Word. Il programma viene rimosso comunque."
  removed="Hausstil è stato rimosso."
  ;;
*)
  cancel="Cancel"
  welcome="This installs Hausstil for you alone, and adds it to Word. Your guides and decisions are kept. It takes about a minute. macOS will ask for your password, and for access to Word’s data."
  finished="Restart Word, and choose Hausstil on the Home tab, under Add-ins. If it ever does not answer, open Hausstil from the Applications folder in your home folder."
  other_mac="This installer is for Macs with another processor. Take the other one: “apple-silicon” or “intel”."
  not_installed="Hausstil could not be installed. Is there enough free space? An earlier version is kept."
  not_set_up="Hausstil is installed, but not yet ready for Word. Open it from the Applications folder in your home folder: it tries again, and says what is missing."
  removing="This removes Hausstil. Your guides, settings and decisions are kept."
  not_undone="Hausstil’s certificate or its entry in Word could not be removed. The program is removed all the same."
  removed="Hausstil is removed."
  ;;
esac

tell() {
  if [ "$silent" ]; then
    echo "$1"
  else
    osascript -e 'on run texts' -e 'display alert "Hausstil" message (item 1 of texts)' \
      -e 'end run' -- "$1" >/dev/null
  fi
}

# Fails if the user cancels.
confirm() {
  [ "$silent" ] || osascript -e 'on run texts' \
    -e 'display alert "Hausstil" message (item 1 of texts) buttons {item 2 of texts, "OK"} default button 2 cancel button 1' \
    -e 'end run' -- "$1" "$cancel" >/dev/null 2>&1
}

# Deletes only what the installer writes, so the folder may hold other things.
remove_program() {
  rm -rf "$1/hausstil-files" "$1/Hausstil.app" "$1/Uninstall Hausstil.app" "$1/hausstil"
  rmdir "$1" 2>/dev/null
}
