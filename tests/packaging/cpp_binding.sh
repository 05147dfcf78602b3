#!/bin/sh
# The tests of the installed delhier.hpp pass, and reach all of delhier.h through it.
set -eu
. "$(dirname "$0")/common.sh"
require "${CXX:=c++}" nm

install_and_move
support=$DELHIER_SOURCE/c_tests/support
flags="-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Werror"
"$CC" -c "$support/harness.c"
# As one unit, so that the templates are compiled once.
printf '#include "%s"\n' "$DELHIER_SOURCE"/bindings/cpp/tests/*.cpp >tests.cpp
"$CXX" -std=c++20 $flags -I"$prefix/include" -I"$support" -fsyntax-only tests.cpp
"$CXX" -std=c++17 $flags -I"$prefix/include" -I"$support" -c tests.cpp
"$CXX" tests.o harness.o -L"$libdir" -ldelhier -o tests
export LD_LIBRARY_PATH="$libdir"
./tests

# Triangle's interface is for programs that are already written against it, and parts are read
# through delhier_mpi.h.
nm --undefined-only tests.o >used
for name in $(grep -o 'delhier_[a-z0-9_]*(' "$prefix/include/delhier.h" | tr -d '('); do
    case $name in delhier_triangulate_* | delhier_part_*) continue ;; esac
    grep -qw "$name" used || fail "$name is not wrapped, or its wrapper is not tested"
done

# Statuses and limits keep their C names.
for name in $(sed -n 's/^#define \(DELHIER_[A-Z_]*\) .*/\1/p' "$prefix/include/delhier.h"); do
    case $name in DELHIER_ERROR_* | DELHIER_MAX_*) continue ;; esac
    grep -qw "$name" "$prefix"/include/delhier/*.hpp || fail "$name has no C++ name"
done

require valgrind
sh "$DELHIER_SOURCE/c_tests/under_valgrind.sh" ./tests >/dev/null
