/* Advice to use huge pages is given for the library's own memory, and ends with it. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "harness.h"
#include "triangle.h"
#include "workload.h"

enum { COUNT = 200000 };

/* The mappings with advice for huge pages, or against them. */
static int advised_mappings(void) {
  FILE* file = fopen("/proc/self/smaps", "r");
  int count = 0;
  CHECK(file);
  for (char line[512]; fgets(line, sizeof line, file);) {
    count += !strncmp(line, "VmFlags:", 8) && (strstr(line, " hg") || strstr(line, " nh"));
  }
  fclose(file);
  return count;
}

/* Once large blocks have been freed, malloc takes the next from its heap. */
static void none_stays_with_the_heap_or_with_arrays_for_the_caller(void) {
  static double xy[2 * COUNT];
  const int before = advised_mappings();
  for (int i = 0; i < 2 * COUNT; i++) xy[i] = random_between(0, 1000000);
  for (int round = 0; round < 3; round++) {
    delhier_mesh* mesh;
    CHECK(!delhier_create_f64(NULL, &mesh));
    CHECK(!delhier_insert_many_f64(mesh, xy, xy + 1, 16, COUNT, NULL));
    CHECK(advised_mappings() > before || access("/sys/kernel/mm/transparent_hugepage", F_OK));
    delhier_destroy(mesh);

    struct triangulateio in = {.pointlist = xy, .numberofpoints = COUNT}, out = {0};
    CHECK(!delhier_triangulate_f64("zQN", &in, &out, NULL, NULL, NULL, NULL, 0));
    CHECK_EQUAL(advised_mappings(), before);
    delhier_triangulate_free(out.trianglelist);
  }
}

int main(void) {
  RUN(none_stays_with_the_heap_or_with_arrays_for_the_caller);
  return 0;
}
