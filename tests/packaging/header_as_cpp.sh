#!/bin/sh
# The header is strict C++, old and new, and gives its functions C linkage.
set -eu
. "$(dirname "$0")/common.sh"
require "${CXX:=c++}"

install_and_move
for standard in c++11 c++20; do
    "$CXX" -std=$standard -pedantic-errors -Wall -Wextra -Wundef -Werror -I"$prefix/include" \
        -x c++ "$first_program" -L"$libdir" -ldelhier -o as_cpp
    expect_four_triangles env LD_LIBRARY_PATH="$libdir" ./as_cpp
done
