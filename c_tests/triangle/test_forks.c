/* What forks of Triangle have added, and their callers rely on. The macros here are the ones that
   the manual has a build define. */
#ifndef __wasm__
#define DELHIER_TRIANGLE_RETURNS_STATUS
#endif
#define triangulate delhier_triangle_copying
#include "fixtures.h"

static void the_output_has_seed_lists_of_its_own(void) {
  REAL holes[] = {9, 9, 8, 8}, regions[] = {1, 1, 7, 0.5};
  io in = square(), out = {0}, without = {0};
  in.holelist = holes, in.numberofholes = 2;
  in.regionlist = regions, in.numberofregions = 1;
  triangulate("pzQA", &in, &out, NULL);
  CHECK(out.numberofholes == 2 && out.numberofregions == 1);
  CHECK(out.holelist != holes && !memcmp(out.holelist, holes, sizeof holes));
  CHECK(out.regionlist != regions && !memcmp(out.regionlist, regions, sizeof regions));
  trifree((VOID*)out.holelist);
  trifree((VOID*)out.regionlist);
  release(&out);

  /* Lists that are empty or not asked for, and those of a failed call, are safe to free too. */
  char* strings[] = {"pzQNEB", "pzQNEP", "zQNE", "pzQa0"};
  for (size_t i = 0; i < LENGTH(strings); i++) {
    in.numberofholes = in.numberofregions = i > 0;
    triangulate(strings[i], &in, &without, NULL);
    CHECK(!without.holelist && !without.regionlist);
  }
  release(&without);
}

#ifndef __wasm__
static void the_status_is_returned(void) {
  io in = square(), out = {0};
  CHECK_EQUAL(triangulate("zQNE", &in, &out, NULL), 0);
  in.numberofpoints = 2;
  const int status = triangulate("zQNE", &in, &out, NULL);
  CHECK(status != 0 && (unsigned)status == delhier_triangle_status());
}
#endif

int main(void) {
  RUN(the_output_has_seed_lists_of_its_own);
#ifndef __wasm__
  RUN(the_status_is_returned);
#endif
  return 0;
}
