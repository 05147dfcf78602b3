#include "workload.h"

#include <stdlib.h>
#include <string.h>

#include "harness.h"
#include "triangle.h"

enum { SIDE = 300, ASKED = 200, ROOM = 4096 };

#define TRY(call)                              \
  do {                                         \
    const delhier_status outcome = (call);     \
    if (outcome != DELHIER_OK) return outcome; \
  } while (0)

typedef struct state {
  delhier_mesh* mesh;
  delhier_goals* goals;
  double* xy;
  uint32_t ids[ROOM];
  double reals[ROOM];
  delhier_passage passages[ROOM];
  uint64_t hash;
} state;

/* whole * 2^exponent, from its bits, since the host may flush it to zero. */
static double scaled(uint64_t whole, int exponent) {
  double value;
  for (exponent += 1074; whole && exponent > 0 && !(whole >> 52); exponent--) whole <<= 1;
  whole += whole ? (uint64_t)exponent << 52 : 0;
  memcpy(&value, &whole, sizeof value);
  return value;
}

static void note(state* work, const void* bytes, size_t size) {
  for (size_t i = 0; i < size; i++) {
    work->hash = (work->hash ^ ((const unsigned char*)bytes)[i]) * 0x100000001b3;
  }
}

static delhier_status note_triangles(state* work) {
  delhier_cursor cursor;
  uint32_t corners[3];
  TRY(delhier_cursor_start(work->mesh, &cursor));
  while (delhier_cursor_next(work->mesh, &cursor, NULL, corners) == DELHIER_OK) {
    work->hash += (uint64_t)(corners[0] + 1) * (corners[1] + 1) * (corners[2] + 1);
  }
  return DELHIER_OK;
}

static delhier_status ask(state* work, workload settings) {
  const double *x = work->xy, *y = x + 3, far = scaled(SIDE, settings.exponent);
  size_t count;
  TRY(delhier_k_nearest_many_f64(work->mesh, x, y, 16, ASKED, 5, work->ids));
  note(work, work->ids, 5 * ASKED * sizeof(uint32_t));
  TRY(delhier_interpolate_f64(work->mesh, DELHIER_SCHEME_NATURAL_NEIGHBOR, x, settings.count, x, y,
                              16, ASKED, 0, work->reals));
  note(work, work->reals, ASKED * sizeof(double));
  TRY(delhier_triangles_along_f64(work->mesh, x[0], x[1], x[8], x[9], work->passages, ROOM,
                                  &count));
  note(work, &count, sizeof count);
  for (uint32_t vertex = 0; vertex < 6; vertex++) {
    TRY(delhier_voronoi_cell(work->mesh, vertex, 0, 0, far, far, NULL, work->reals, 2000, &count));
    note(work, work->reals, 2 * count * sizeof(double));
  }
  return DELHIER_OK;
}

static delhier_status constrain_and_refine(state* work) {
  const uint32_t ends[] = {0, 5, 1, 6, 2, 7, 3, 8, 4, 9};
  TRY(delhier_insert_segments(work->mesh, ends, NULL, 5, DELHIER_CROSSINGS_SPLIT, NULL, NULL));
  TRY(note_triangles(work));
  TRY(delhier_goals_create(&work->goals));
  TRY(delhier_goals_set_min_angle(work->goals, 25));
  TRY(delhier_goals_set_budget(work->goals, 300));
  TRY(delhier_refine(work->mesh, work->goals, NULL));
  return delhier_smooth(work->mesh, NULL, NULL);
}

static delhier_status triangulate_too(state* work, workload settings) {
  struct triangulateio in = {0}, out = {0}, dual = {0};
  in.pointlist = work->xy;
  in.numberofpoints = (int)settings.count;
  TRY(delhier_triangulate_f64("zQNEv", &in, &out, &dual, NULL, NULL, NULL, 0));
  note(work, dual.pointlist, 2 * sizeof(double) * (size_t)dual.numberofpoints);
  free(dual.pointlist);
  free(dual.pointattributelist);
  free(dual.edgelist);
  free(dual.normlist);
  return DELHIER_OK;
}

static delhier_status perform(state* work, delhier_options* options, workload settings) {
  for (uint64_t i = 0; i < settings.count; i++) {
    /* Distinct nodes of a grid, in a scattered order. */
    const uint64_t node = (i * 48271 + 11) % (SIDE * SIDE);
    const int is_extreme = settings.has_extremes && i < 4;
    work->xy[2 * i] = scaled(node % SIDE, is_extreme ? (i % 2 ? 1010 : -1074) : settings.exponent);
    work->xy[2 * i + 1] = scaled(node / SIDE, is_extreme && i / 2 ? 1010 : settings.exponent);
  }
  TRY(delhier_options_set_method(options, settings.method));
  TRY(delhier_options_set_threads(options, settings.threads));
  TRY(delhier_options_set_seed(options, settings.seed));
  TRY(delhier_create_f64(options, &work->mesh));
  TRY(delhier_insert_many_f64(work->mesh, work->xy, work->xy + 1, 16, settings.count, NULL));
  TRY(note_triangles(work));
  TRY(ask(work, settings));
  for (uint32_t vertex = 10; vertex < 60; vertex++) TRY(delhier_remove(work->mesh, vertex));
  TRY(constrain_and_refine(work));
  return triangulate_too(work, settings);
}

delhier_status run_workload(workload settings, uint64_t* hash) {
  delhier_options* options = NULL;
  state* work = calloc(1, sizeof(state));
  double* xy = malloc(2 * settings.count * sizeof(double));
  delhier_status status =
      work && xy ? delhier_options_create(&options) : DELHIER_ERROR_OUT_OF_MEMORY;
  if (status == DELHIER_OK) {
    work->xy = xy;
    status = perform(work, options, settings);
    CHECK(!work->mesh || delhier_validate(work->mesh, NULL) == DELHIER_OK);
    delhier_destroy(work->mesh);
    delhier_goals_destroy(work->goals);
    *hash = work->hash;
  }
  delhier_options_destroy(options);
  free(xy);
  free(work);
  return status;
}
