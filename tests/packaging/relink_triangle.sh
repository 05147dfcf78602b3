#!/bin/sh
# A program for Triangle needs a folder to include and one library, in C89 and in C++. So
# do the programs in callers/, each written as a real one is.
set -eu
. "$(dirname "$0")/common.sh"
require "${CXX:=c++}" pkg-config

install_and_move
caller=$DELHIER_SOURCE/tests/packaging/consumer/triangle_caller.c
callers=$DELHIER_SOURCE/tests/packaging/callers
export PKG_CONFIG_PATH='' PKG_CONFIG_LIBDIR="$libdir/pkgconfig"
rm "$libdir"/libdelhier.*
export LD_LIBRARY_PATH="$libdir"
strict="-pedantic-errors -Wall -Wextra -Werror"

for library in delhier_triangle delhier_triangle_float; do
    for compiler in "$CC -std=c89" "$CXX -x c++ -O2"; do
        $compiler $strict "$caller" -o caller $(pkg-config --cflags --libs $library)
        expect_four_triangles ./caller
    done

    # A fork that was compiled as C++ has a header without extern "C".
    for text in "char *, int *" "const char *, void *"; do
        for file in "$libdir/lib$library.so" "$libdir/lib$library.a -pthread -ldl"; do
            "$CXX" $strict -DSWITCHES="${text%,*}" -DMEMORY="${text#*,}" -o caller \
                $(pkg-config --cflags $library) "$callers/cxx_fork.cpp" $file
            expect_four_triangles ./caller
        done
    done
done

flags=$(pkg-config --cflags --libs delhier_triangle)
"$CXX" $strict -DEXTERNAL_TEST -fvisibility=hidden "$callers/meshpy.cpp" -o caller $flags
expect_four_triangles ./caller
for order in -DR_COMES_FIRST -DTRIREAL=double; do
    "$CC" $strict $order "$callers/r_package.c" -o caller $flags
    expect_four_triangles ./caller
done
for compiler in "$CC -std=c89" "$CXX -x c++"; do
    $compiler $strict "$callers/own_names.c" -o caller $flags
    expect_four_triangles ./caller 2>warning
    grep -q triunsuitable warning || fail "under Q, u did not say that it has no function"
done
