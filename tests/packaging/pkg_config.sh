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

# A link that draws a warning would need the shared C library at run time.
for library in delhier delhier_triangle delhier_triangle_float; do
    program=$DELHIER_SOURCE/tests/packaging/consumer/triangle_caller.c
    [ $library != delhier ] || program=$first_program
    "$CC" -static -Wl,--fatal-warnings "$program" -o all_static \
        $(pkg-config --static --cflags --libs $library)
    expect_four_triangles ./all_static
done

# With no default library but the unwinder, the link shows that Libs.private is complete.
rm "$libdir"/libdelhier.so*
"$CC" "$first_program" -o with_static -nodefaultlibs \
    $(pkg-config --static --cflags --libs delhier) -lgcc_s
expect_four_triangles ./with_static
