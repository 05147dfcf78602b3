#!/bin/sh
# The header stands alone as strict C99, and may be included twice.
set -eu
. "$(dirname "$0")/common.sh"

printf '#include <delhier.h>\n#include <delhier.h>\n' >twice.c
"$CC" -std=c99 -pedantic-errors -Wall -Wextra -Wstrict-prototypes -Wundef -Werror \
    -I"$DELHIER_SOURCE/include" -c twice.c
