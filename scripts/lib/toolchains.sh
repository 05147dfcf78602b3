# Compilers for other platforms, kept in the build folder. It needs setup.sh.

toolchains=$build/toolchains
oldest_rust=$(sed -n 's/^rust-version = "\(.*\)"/\1.0/p' "$root/Cargo.toml")

# conda_install <folder> <package>...
conda_install() {
    have micromamba || return 1
    prefix=$1
    shift
    verb=create
    [ ! -d "$prefix/conda-meta" ] || verb=install
    micromamba $verb --quiet --yes --prefix "$prefix" --channel conda-forge "$@" >&2
}

# Sets $rust to the oldest Rust that we support, with the standard library of each target named, and
# puts it first on the PATH. It comes from rustup, or where that cannot fetch it, from conda-forge.
use_oldest_rust() {
    host=$(rustc --print host-tuple)
    rust=$toolchains/rustup/toolchains/$oldest_rust-$host
    [ ! -d "$toolchains/rust-$oldest_rust" ] || rust=$toolchains/rust-$oldest_rust
    for target in "$host" "$@"; do
        [ -d "$rust/lib/rustlib/$target/lib" ] && continue
        rustup_install "$@" || conda_install_rust "$@" ||
            die "Rust $oldest_rust is needed, and neither rustup nor micromamba could install it"
        break
    done
    PATH=$rust/bin:$PATH
    hash -r
}

rustup_install() {
    [ ! -d "$toolchains/rust-$oldest_rust" ] && have rustup || return 1
    mkdir -p "$toolchains"
    RUSTUP_HOME=$toolchains/rustup RUSTUP_MAX_RETRIES=0 rustup toolchain install "$oldest_rust" \
        --profile minimal --no-self-update --target "$(echo "$host" "$@" | tr ' ' ,)" \
        >"$toolchains/rustup.log" 2>&1
}

conda_install_rust() {
    rust=$toolchains/rust-$oldest_rust
    packages="rust=$oldest_rust"
    for target in "$host" "$@"; do
        case $target in
        *-windows-gnu) packages="$packages rust-src=$oldest_rust" ;;
        *) packages="$packages rust-std-$target=$oldest_rust" ;;
        esac
    done
    # Its dependencies are a C toolchain, which the machine has.
    conda_install "$rust" --no-deps $packages || return 1
    for target; do
        [ -d "$rust/lib/rustlib/$target/lib" ] || build_standard_library "$target" || return 1
    done
}

# conda-forge has none for MinGW, so it is built from source, and put where rustup would put it.
build_standard_library() (
    crate=$toolchains/standard-library
    library=$rust/lib/rustlib/$1/lib
    export PATH="$rust/bin:$PATH" RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Cembed-bitcode=yes
    mkdir -p "$crate/src" && cd "$crate" && : >src/lib.rs &&
        printf '[package]\nname = "empty"\nedition = "2024"\n[workspace]\n' >Cargo.toml &&
        cargo build --quiet --release -Zbuild-std=std,panic_abort --target "$1" \
            --target-dir target &&
        mkdir -p "$library" && cp target/"$1"/release/deps/*.rlib "$library" || exit 1
    for object in rsbegin rsend; do
        rustc --emit obj --target "$1" -o "$library/$object.o" \
            "$rust/lib/rustlib/src/rust/library/rtstartup/$object.rs" || exit 1
    done
)

# Writes a script at $1 that is a C compiler for the target $2, in Zig's spelling. Zig carries the
# headers and the symbols of macOS, of MinGW and of every version of glibc.
write_zig_compiler() {
    pip_install ziglang==0.15.2
    mkdir -p "$(dirname "$1")"
    printf '#!/bin/sh\nZIG_GLOBAL_CACHE_DIR="%s" exec "%s" -m ziglang cc -target %s "$@"\n' \
        "$toolchains/zig-cache" "$tools/bin/python" "$2" >"$1"
    chmod +x "$1"
}
