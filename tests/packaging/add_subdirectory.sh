#!/bin/sh
# Another project can take the checkout in with add_subdirectory.
set -eu
. "$(dirname "$0")/common.sh"
require readelf

# With the same sources and flags as the main build, cargo finds nothing to compile.
copy_cargo_folder
check_consumer -DFROM_FOLDER="$DELHIER_SOURCE" -DDELHIER_CARGO_TARGET_DIR="$scratch/cargo"
