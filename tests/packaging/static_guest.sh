#!/bin/sh
# A static library leaves the host its own mathematics, and links beside another made by Rust.
set -eu
. "$(dirname "$0")/common.sh"
require rustc

install_and_move
cat >other.rs <<'END'
#[unsafe(no_mangle)]
pub extern "C" fn survives_a_panic() -> bool {
    std::panic::catch_unwind(|| std::panic::resume_unwind(Box::new(()))).is_err()
}
END
rustc --edition 2024 -O --crate-type staticlib other.rs
cat >host.c <<'END'
#include <delhier.h>
#include <errno.h>
#include <math.h>
#include <stdio.h>

_Bool survives_a_panic(void);

int main(void) {
  delhier_mesh* mesh;
  volatile double x = -1, zero = 0;
  errno = 0, x = sqrt(x), printf("sqrt: %d\n", errno);
  errno = 0, x = fmod(1, zero), printf("fmod: %d\n", errno);
  for (x = 1; x < 1000; x++) printf("%a\n", cbrt(x));
#ifdef OTHER
  if (!survives_a_panic()) return 1;
#endif
  return delhier_create_f64(NULL, &mesh) || delhier_insert_f64(mesh, 1, 2, NULL, NULL);
}
END

build() {
    "$CC" -I"$prefix/include" host.c "$@" -lm -pthread -ldl -o host
}

build "$libdir/libdelhier.so" -Wl,-rpath,"$libdir"
./host >expected
ours=$libdir/libdelhier.a triangle=$libdir/libdelhier_triangle.a
for libraries in "$ours" "$triangle" "-u trifree $ours $triangle"; do
    build $libraries
    ./host | cmp - expected || fail "$libraries changes the results of the host's functions"
done
for libraries in "$ours libother.a" "libother.a $ours"; do
    build -DOTHER $libraries
    ./host >/dev/null
done
