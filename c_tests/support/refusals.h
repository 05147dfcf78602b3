/* Checks that a call is refused and leaves a mesh as it was. */
#ifndef REFUSALS_H
#define REFUSALS_H

#include "inspection.h"

/* The cursor shows that not even the triangle ids were ended. */
#define CHECK_REFUSED(mesh, call, status)                            \
  do {                                                               \
    const uint64_t hash_before = export_hash(mesh);                  \
    delhier_cursor cursor_before;                                    \
    CHECK_OK(delhier_cursor_start(mesh, &cursor_before));            \
    CHECK_EQUAL(call, status);                                       \
    CHECK_EQUAL(export_hash(mesh), hash_before);                     \
    CHECK_OK(delhier_cursor_next(mesh, &cursor_before, NULL, NULL)); \
    CHECK_OK(delhier_validate(mesh, NULL));                          \
  } while (0)

#endif
