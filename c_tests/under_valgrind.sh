#!/bin/sh
# Runs a program under valgrind, where any invalid access or leak is a failure.
set -eu
if ! command -v valgrind >/dev/null 2>&1; then
    [ "${CI-}" != true ] || { echo "FAILED: valgrind is not installed" && exit 1; }
    echo "skipped: $(basename "$1") needs valgrind"
    exit 77
fi
exec valgrind --quiet --error-exitcode=1 --leak-check=full "$@"
