#!/bin/sh
# What scripts/package made serves a user who has no Rust. The arguments are the oldest glibc to
# serve, the archive and the wheel.
set -eu
DELHIER_SOURCE=$(cd "$(dirname "$0")/../.." && pwd)
glibc=$1 archive=$2 wheel=$3
. "$(dirname "$0")/common.sh"

# A PATH of nothing but what such a user has.
python3 -m venv --without-pip python
pip --python python/bin/python install --quiet --disable-pip-version-check "$wheel"
mkdir path
for tool in ar as awk cc cmake cp env grep gzip ld ldd ninja pkg-config readelf rm sed sh sort \
    tail tar uname; do
    ln -s "$(command -v $tool)" path/ || fail "$tool is not installed"
done
export PATH="$scratch/path" HOME="$scratch" CMAKE_GENERATOR=Ninja
unset CARGO_HOME RUSTUP_HOME
CMAKE=cmake

tar -xzf "$archive"
prefix=$(echo "$scratch"/delhier-*)
for file in "$prefix"/bin/* "$prefix"/lib/*.so; do
    newest=$(readelf --version-info "$file" | grep -o 'GLIBC_[0-9.]*' | sort -V | tail -n 1)
    [ "$(printf '%s\n' "$newest" "GLIBC_$glibc" | sort -V | tail -n 1)" = "GLIBC_$glibc" ] ||
        fail "$file needs $newest"
    ! ldd -r "$file" 2>&1 | grep 'undefined symbol' || fail "$file cannot be loaded by itself"
done

check_consumer -DCMAKE_PREFIX_PATH="$prefix" >/dev/null
cc -static "$first_program" -o first \
    $(PKG_CONFIG_LIBDIR="$prefix/lib/pkgconfig" pkg-config --static --cflags --libs delhier)
expect_four_triangles ./first
for command in delhier triangle qdelaunay; do
    cmake -DCASE=$command -DFOLDER="$prefix/bin" \
        -DCOASTS="$DELHIER_SOURCE/examples_c/data/land-110m.poly" \
        -P "$DELHIER_SOURCE/c_tests/test_commands.cmake"
done
echo "the archive works"

python/bin/python "$DELHIER_SOURCE/bindings/python/tests/check_install.py" "$scratch/python"
