# Shared set-up for the scripts. The caller sets $root to the top of the checkout.
# Whatever is missing comes from PyPI into the build folder. Only apt_install_missing installs
# anything elsewhere.

build=$root/build
cmake_build=$build/cmake
artefacts=$cmake_build/artefacts
tools=$build/tools
PATH=$tools/bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin

have() {
    command -v "$1" >/dev/null 2>&1
}

die() {
    echo "error: $*" >&2
    exit 1
}

pip_install() {
    if [ ! -x "$tools/bin/pip" ] && ! python3 -m venv "$tools" >/dev/null 2>&1; then
        # Debian's Python cannot put pip into an environment until python3-venv is installed.
        python3 -m venv --without-pip "$tools"
        python3 -m pip --python "$tools/bin/python" install --quiet pip >&2 ||
            die "Python has neither venv nor pip: install one (on Debian, python3-venv)"
    fi
    "$tools/bin/pip" install --quiet --disable-pip-version-check "$@" >&2
    hash -r
}

# Each argument is a command and its Debian package, as in qdelaunay=qhull-bin.
apt_install_missing() {
    missing=""
    for pair; do
        have "${pair%=*}" || missing="$missing ${pair#*=}"
    done
    [ -n "$missing" ] || return 0
    have apt-get || die "install what Debian calls$missing"
    apt=apt-get
    [ "$(id -u)" = 0 ] || apt="sudo apt-get"
    $apt update >&2
    $apt install --yes --no-install-recommends $missing >&2
}

have_recent_cmake() {
    cmake --version 2>/dev/null |
        awk -F '[ .]' 'NR == 1 { recent = $3 * 100 + $4 >= 321 } END { exit !recent }'
}

set_up_cmake() {
    have cargo || die "cargo is not on the PATH: install Rust"
    if ! have_recent_cmake; then
        echo "Installing CMake into $tools" >&2
        pip_install 'cmake>=3.21,<5'
    fi
    if ! have ninja; then
        echo "Installing Ninja into $tools" >&2
        pip_install 'ninja>=1.11,<2'
    fi
    export CMAKE_GENERATOR=Ninja
}

# Configures the checkout and builds it. The arguments go to `cmake --build`.
build_with_cmake() {
    set_up_cmake
    cmake -S "$root" -B "$cmake_build" --log-level=WARNING \
        -DCMAKE_C_FLAGS="${CFLAGS-}" >&2
    cmake --build "$cmake_build" "$@" >&2
}
