#!/bin/sh
# The pkg-config file of a moved install links both the shared and the static library.
set -eu
. "$(dirname "$0")/common.sh"
require pkg-config readelf

install_and_move
export PKG_CONFIG_PATH='' PKG_CONFIG_LIBDIR="$libdir/pkgconfig"
pkg-config --atleast-version=0.1 delhier || fail "delhier.pc is missing, or has no version"

"$CC" "$first_program" -o with_shared $(pkg-config --cflags --libs delhier)
loads_delhier with_shared || fail "the library is not linked by its SONAME"
expect_four_triangles env LD_LIBRARY_PATH="$libdir" ./with_shared

# Without the compiler's default libraries, the link shows that Libs.private is complete.
rm "$libdir"/libdelhier.so*
"$CC" "$first_program" -o with_static -nodefaultlibs $(pkg-config --static --cflags --libs delhier)
expect_four_triangles ./with_static
