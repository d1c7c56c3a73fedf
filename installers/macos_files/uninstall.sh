#!/bin/sh
# Removes Hausstil, and keeps the user's data. It takes --silent.
contents="$(cd "$(dirname "$0")/.." && pwd)" || exit 2
. "$contents/Resources/dialogs.sh"
folder="$HOME/Applications/Hausstil"

confirm "$removing" || exit 1
status=0
if ! "$folder/hausstil" uninstall $silent; then
  tell "$not_undone"
  status=3
fi
cd / && remove_program "$folder"
tell "$removed"
exit $status
