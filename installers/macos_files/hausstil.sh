#!/bin/sh
exec "$(cd "$(dirname "$0")" && pwd)/hausstil-files/@PYTHON@" -m hausstil "$@"
