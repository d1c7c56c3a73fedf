# Runs project.py with the name of the script that includes this file.
for python in python3 python3.14 python3.13 python3.12 python3.11; do
  if "$python" -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null; then
    exec "$python" "$(dirname "$0")/project.py" "$(basename "$0")" "$@"
  fi
done
echo "Hausstil needs Python 3.11 or newer. Get it from python.org." >&2
exit 2
