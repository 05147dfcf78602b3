#!/bin/sh
# An install that has been moved serves find_package, and names no folder it came from.
set -eu
. "$(dirname "$0")/common.sh"
require readelf

install_and_move
for file in "$prefix/include/delhier.h" "$libdir/libdelhier.so" "$libdir/libdelhier.so.0"; do
    [ -f "$file" ] || fail "$file is not installed"
done
if grep -rIlF -e "$DELHIER_SOURCE/" -e "$DELHIER_BUILD/" -e "$scratch/first" "$prefix"; then
    fail "the files above hold absolute paths"
fi

check_consumer -DCMAKE_PREFIX_PATH="$prefix"
readelf --dynamic built/with_shared | grep -qF "$libdir" || fail "another install was found"
