#!/bin/sh
# The installed Fortran module is standard, and its test and the sample of the manual pass.
set -eu
. "$(dirname "$0")/common.sh"
require gfortran pkg-config

install_and_move
export PKG_CONFIG_PATH='' PKG_CONFIG_LIBDIR="$libdir/pkgconfig"
binding=$DELHIER_SOURCE/bindings/fortran
sed -n '/^```fortran$/,/^```$/{/^```/!p}' "$DELHIER_SOURCE/docs/bindings.md" >example.f90
diff example.f90 "$binding/example.f90" || fail "the manual's sample is stale"
cp "$binding/test.f90" .

flags="-std=f2018 -O1 -Wall -Wextra -Werror -fcheck=bounds"
gfortran $flags -c "$(pkg-config --variable=includedir delhier)/delhier.f90"
for program in example test; do
    gfortran $flags $program.f90 delhier.o $(pkg-config --libs delhier) -o $program
    LD_LIBRARY_PATH="$libdir" ./$program
done
