#!/bin/sh
# Each library, shared or static, exports its interface and nothing else.
set -eu
. "$(dirname "$0")/common.sh"
require nm

install_and_move
"$CC" -E -P "$prefix/include/delhier.h" | grep -o 'delhier_[a-z0-9_]*(' | tr -d '(' >core
grep -qx delhier_destroy core || fail "no functions were found in the header"
io="triangulateio*, triangulateio*, triangulateio*"
printf '%s\n' triangulate trifree delhier_triangle_status delhier_triangle_offer \
    delhier_triangle_copying "triangulate(char*, $io)" "triangulate(char const*, $io)" \
    "delhier_triangle_copying(char*, $io)" "trifree(int*)" "trifree(void*)" >triangle

# expect_exports <library> <list>...
expect_exports() {
    case $1 in *.a) table=--extern-only ;; *) table=--dynamic ;; esac
    nm $table --defined-only --demangle "$libdir/$1" | sed -n 's/^[0-9a-f]* . //p' | sort >exported
    library=$1
    shift
    sort -u "$@" | diff - exported || fail "the exports of $library (>) are not its interface (<)"
}

expect_exports libdelhier.so core
expect_exports libdelhier.a core
for name in libdelhier_triangle libdelhier_triangle_float; do
    expect_exports $name.so triangle
    expect_exports $name.a triangle core
done
