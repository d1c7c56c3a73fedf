#!/bin/sh
exec "$HOME/Applications/Hausstil/hausstil" open
