#!/bin/sh
# Another project can fetch delhier from a git URL, and the build leaves its sources untouched.
set -eu
. "$(dirname "$0")/common.sh"
require git readelf

# A repository of the files as they are now, so that changes not yet committed are tested too.
git init --quiet --bare --initial-branch=main origin.git
snapshot() {
    git -C "$DELHIER_SOURCE" --git-dir="$scratch/origin.git" --work-tree=. \
        -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false "$@"
}
snapshot add --all
snapshot commit --quiet --message=Snapshot

# Optimising would take minutes.
export RUSTFLAGS="-Copt-level=0 -Clto=off -Clinker-plugin-lto=no"
copy_cargo_folder
check_consumer -DFROM_GIT="file://$scratch/origin.git" -DDELHIER_CARGO_TARGET_DIR="$scratch/cargo"

changes=$(git -C built/_deps/delhier-src status --porcelain --ignored)
[ -z "$changes" ] || fail "the build wrote among the sources: $changes"
