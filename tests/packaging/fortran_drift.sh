#!/bin/sh
# The Fortran module is what the header calls for, and each kind of drift would be seen.
set -eu
. "$(dirname "$0")/common.sh"
require python3

header=$DELHIER_SOURCE/include/delhier.h
binding=$DELHIER_SOURCE/bindings/fortran

python3 "$binding/generate.py" "$header" >generated.f90
diff -u "$binding/delhier.f90" generated.f90 ||
    fail "delhier.f90 is stale; the top of bindings/fortran/generate.py says how to renew it"

for change in 's/delhier_hull_count(/delhier_rim_count(/' \
    's/size_t total)/uint32_t total)/' \
    's/uint32_t vertex, double x, double y)/double x, double y, uint32_t vertex)/' \
    's/uint32_t parents\[3\]/uint32_t parents[4]/' \
    's/DELHIER_ON_EDGE 2/DELHIER_ON_EDGE 5/'; do
    sed "$change" "$header" >changed.h
    python3 "$binding/generate.py" changed.h >changed.f90
    ! cmp -s generated.f90 changed.f90 || fail "this change to the header goes unseen: $change"
done
