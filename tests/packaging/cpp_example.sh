#!/bin/sh
# The C++ sample of the manual builds by pkg-config from a moved install, and prints right answers.
set -eu
. "$(dirname "$0")/common.sh"
require "${CXX:=c++}" pkg-config

install_and_move
export PKG_CONFIG_PATH='' PKG_CONFIG_LIBDIR="$libdir/pkgconfig"
sed -n '/^```cpp$/,/^```$/{/^```/!p}' "$DELHIER_SOURCE/docs/bindings.md" >example.cpp
diff example.cpp "$DELHIER_SOURCE/bindings/cpp/example.cpp" || fail "the manual's sample is stale"

"$CXX" -std=c++17 -O2 -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Werror example.cpp \
    $(pkg-config --cflags --libs delhier) -o example
LD_LIBRARY_PATH="$libdir" ./example >printed
[ "$(grep -c ' is triangle ' printed)" = 2 ] || fail "the example printed: $(cat printed)"
for line in 'nearest: Cove' 'rain: 22.5' 'refused: .* (at index 1)' 'bad triangles: 0'; do
    grep -qx "$line" printed || fail "no '$line' in: $(cat printed)"
done
