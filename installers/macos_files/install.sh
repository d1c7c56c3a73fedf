#!/bin/sh
# Installs Hausstil into ~/Applications. After --silent, the arguments are for "hausstil install".
resources="$(cd "$(dirname "$0")/../Resources" && pwd)" || exit 2
. "$resources/dialogs.sh"
folder="$HOME/Applications/Hausstil"
new="$HOME/Applications/.hausstil-new"

# Under Rosetta, uname names the wrong processor.
architecture=x86_64
[ "$(sysctl -n hw.optional.arm64 2>/dev/null)" = 1 ] && architecture=arm64
if [ "$architecture" != @ARCHITECTURE@ ]; then
  tell "$other_mac"
  exit 2
fi
confirm "$welcome" || exit 1

give_up() {
  rm -rf "$new"
  tell "$not_installed"
  exit 2
}

# The earlier version stays whole and running until the new one is on the disk and has run.
rm -rf "$new"
mkdir -p "$folder" && cp -RP "$resources/Hausstil" "$new" || give_up
# The user has approved this installer. With the mark of a download, macOS would ask for each file.
xattr -dr com.apple.quarantine "$new" 2>/dev/null
"$new/hausstil" stop || give_up
remove_program "$folder"
mkdir -p "$folder" && mv "$new"/* "$folder" || give_up
rmdir "$new"

if "$folder/hausstil" install --no-model $silent "$@"; then
  tell "$finished"
else
  tell "$not_set_up"
  exit 3
fi
