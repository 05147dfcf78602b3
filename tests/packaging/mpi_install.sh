#!/bin/sh
# An installed libdelhier_mpi serves pkg-config, C++ and Fortran, and libdelhier has no part in MPI.
set -eu
. "$(dirname "$0")/common.sh"
require mpiexec mpicxx mpifort gfortran pkg-config readelf nm

install_and_move
export PKG_CONFIG_PATH='' PKG_CONFIG_LIBDIR="$libdir/pkgconfig" LD_LIBRARY_PATH="$libdir"
! readelf --dynamic "$libdir/libdelhier.so" | grep -qi 'NEEDED.*mpi' || fail "libdelhier loads MPI"
grep -o '^[a-z].* delhier_mpi_[a-z0-9_]*(' "$prefix/include/delhier_mpi.h" |
    sed 's/.* //; s/(//' | sort >declared
nm --dynamic --defined-only "$libdir/libdelhier_mpi.so" | sed 's/.* //' | sort | diff declared - ||
    fail "the exports (>) are not the interface (<)"

# The example reads a file in shares. Its parts, joined by their ids, are the command's mesh.
"$CC" "$DELHIER_SOURCE/examples_c/mpi_parts.c" -o parts $(pkg-config --cflags --libs delhier_mpi)
awk 'BEGIN { print "# a grid"; for (i = 0; i < 2500; i++) print i % 47 / 10, int(i / 47) % 41 }' \
    >grid.xy
on_three_ranks ./parts grid.xy grid
from_least='function face(a, b, c) { if (a > b || a > c) face(b, c, a); else print a, b, c }'
awk "$from_least"'
    FNR == 1 { count = 0 }
    /^v/ { id[++count] = $6 + 1 }
    /^f/ { face(id[$2], id[$3], id[$4]) }' grid.?.obj | sort >joined
"$prefix/bin/delhier" -q grid.xy | awk "$from_least"' /^f/ { face($2, $3, $4) }' | sort >whole
[ -s whole ] && cmp joined whole || fail "the parts are not the whole"

cat >sample.c <<END
#include <delhier_mpi.h>
#include <stdlib.h>
int main(void) {
  const double x[] = {0, 4, 4}, y[] = {0, 0, 3};
  const size_t count = 3;
  MPI_Init(NULL, NULL);
$(sed -n '/^```c$/,/^```$/{/```/!p}' "$DELHIER_SOURCE/docs/scale.md")
  MPI_Finalize();
  return status != DELHIER_OK;
}
END
"$CC" -Wall -Wextra -Werror sample.c -o sample $(pkg-config --cflags --libs delhier_mpi)
on_three_ranks ./sample || fail "the manual's sample fails"

echo '#include <delhier_mpi.h>
int main() { return delhier_mpi_triangle_count(nullptr) != 0; }' >caller.cpp
mpicxx -Wall -Wextra -Werror caller.cpp -o caller $(pkg-config --cflags --libs delhier_mpi)
./caller

mpifort -Wall -Wextra -Werror "$prefix/include/delhier.f90" "$prefix/include/delhier_mpi.f90" \
    "$DELHIER_SOURCE/bindings/mpi/example.f90" -o fortran $(pkg-config --libs delhier_mpi)
[ "$(on_three_ranks ./fortran)" = "$((2 * 49 * 29)) triangles" ] || fail "Fortran's grid is wrong"
