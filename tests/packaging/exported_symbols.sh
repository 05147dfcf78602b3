#!/bin/sh
# The shared library exports the header's functions, all named delhier_*, and nothing else.
set -eu
. "$(dirname "$0")/common.sh"
require nm

install_and_move
nm --dynamic --defined-only "$libdir/libdelhier.so" | awk '{ print $NF }' | sort >exported
"$CC" -E -P "$prefix/include/delhier.h" | grep -o 'delhier_[a-z0-9_]*(' | tr -d '(' |
    sort -u >declared

grep -qx delhier_destroy declared || fail "no functions were found in the header"
diff declared exported || fail "the exports (>) differ from the header's functions (<)"
