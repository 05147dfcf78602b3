# Shared by the packaging tests. CTest runs each with these set:
#   DELHIER_SOURCE, DELHIER_BUILD   the checkout, and its finished CMake build
#   DELHIER_CARGO_TARGET_DIR        where that build ran cargo
#   CMAKE, CC                       the tools that it used
# Each test works in a fresh folder outside the checkout.

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
unset LD_LIBRARY_PATH CMAKE_BUILD_TYPE

first_program=$DELHIER_SOURCE/examples_c/first_program.c
printf '0 0\n4 0\n4 3\n0 3\n2 1.5\n' >five.xy

fail() {
    echo "FAILED: $*" >&2
    exit 1
}

# Skips the test unless every named tool is present. In CI a missing tool is a failure.
require() {
    for tool; do
        command -v "$tool" >/dev/null 2>&1 && continue
        [ "${CI-}" != true ] || fail "$tool is not installed"
        echo "skipped: $(basename "$0" .sh) needs $tool"
        exit 77
    done
}

# Installs, then moves the install to $prefix, and sets $libdir.
install_and_move() {
    prefix=$scratch/moved/prefix
    "$CMAKE" --install "$DELHIER_BUILD" --prefix "$scratch/first" >/dev/null
    mkdir moved
    mv first "$prefix"
    libdir=$(dirname "$(find "$prefix" -name libdelhier.a)")
}

expect_four_triangles() {
    output=$("$@")
    [ "$output" = "4 triangles" ] || fail "$* printed: $output"
}

loads_delhier() {
    readelf --dynamic "$1" | grep -q 'NEEDED.*\[libdelhier\.so\.0\]'
}

# Runs a program on three ranks.
on_three_ranks() {
    case $(mpiexec --version) in
    HYDRA*) mpiexec -hosts 127.0.0.1 -n 3 "$@" ;;
    *) mpiexec --oversubscribe -n 3 "$@" ;;
    esac
}

# Builds and runs the project in consumer/. The arguments go to its configuration.
check_consumer() {
    cp -R "$DELHIER_SOURCE/tests/packaging/consumer" .
    cp "$first_program" "$DELHIER_SOURCE/examples_c/mpi_parts.c" consumer/
    "$CMAKE" -S consumer -B built "$@"
    "$CMAKE" --build built
    for program in shared static triangle triangle_static triangle_float triangle_float_static; do
        expect_four_triangles built/with_$program
    done
    if [ -f "${DELHIER_BUILD-}/artefacts/libdelhier_mpi.a" ]; then
        expect_four_triangles on_three_ranks built/with_mpi five.xy part
        expect_four_triangles on_three_ranks built/with_mpi_static five.xy part
    fi
    loads_delhier built/with_shared || fail "delhier::delhier is not linked by its SONAME"
    ! loads_delhier built/with_static || fail "delhier::delhier_static loads the shared library"
}

# Copies cargo's folder to $scratch/cargo. That spares compiling the dependencies again, and
# nothing that a test builds can get back into the main build.
copy_cargo_folder() {
    cp -Rp "$DELHIER_CARGO_TARGET_DIR" "$scratch/cargo"
}
