#!/bin/sh
# A program for Triangle needs a folder to include and one library, in C89 and in C++.
set -eu
. "$(dirname "$0")/common.sh"
require "${CXX:=c++}" pkg-config nm

install_and_move
caller=$DELHIER_SOURCE/tests/packaging/consumer/triangle_caller.c
export PKG_CONFIG_PATH='' PKG_CONFIG_LIBDIR="$libdir/pkgconfig"
rm "$libdir"/libdelhier.*

for build in "delhier_triangle -USINGLE" "delhier_triangle_float -DSINGLE"; do
    set -- $build
    exported=$(nm --dynamic --defined-only "$libdir/lib$1.so" | awk '{ print $NF }' | sort | xargs)
    [ "$exported" = "delhier_triangle_status triangulate trifree" ] || fail "$1 exports $exported"
    for compiler in "$CC -std=c89" "$CXX -x c++"; do
        $compiler -pedantic-errors -Wall -Wextra -Werror "$2" "$caller" -o caller \
            $(pkg-config --cflags --libs "$1")
        expect_four_triangles env LD_LIBRARY_PATH="$libdir" ./caller
    done
done
