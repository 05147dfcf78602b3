#include "world_map.h"

#include <math.h>

#include "require.h"

enum { FULL_TURN = 360, POLAR_MARGIN = 4 };

/* A place where a coast leaves the map at one edge and comes back at the other. */
typedef struct cut {
  double y;
  uint32_t west, east;
} cut;

static int compare_latitudes(const void* a, const void* b) {
  const double first = ((const cut*)a)->y, second = ((const cut*)b)->y;
  return (first > second) - (first < second);
}

static void scale(point_list* points, double x_unit, double y_unit) {
  for (size_t i = 0; i < 2 * points->count; i++) points->xy[i] *= i % 2 == 0 ? x_unit : y_unit;
}

static double x_of(const outline* coasts, size_t index) { return coasts->points.xy[2 * index]; }
static double y_of(const outline* coasts, size_t index) { return coasts->points.xy[2 * index + 1]; }

static uint32_t add_point(outline* coasts, double x, double y) {
  point_list* points = &coasts->points;
  points->xy = realloc(points->xy, (points->count + 1) * 2 * sizeof(double));
  if (points->xy == NULL) fail("out of memory");
  points->xy[2 * points->count] = x;
  points->xy[2 * points->count + 1] = y;
  return (uint32_t)points->count++;
}

static void add_segment(outline* coasts, uint32_t from, uint32_t to) {
  coasts->ends = realloc(coasts->ends, (coasts->segment_count + 1) * 2 * sizeof(uint32_t));
  if (coasts->ends == NULL) fail("out of memory");
  coasts->ends[2 * coasts->segment_count] = from;
  coasts->ends[2 * coasts->segment_count++ + 1] = to;
}

/* Ends each segment that spans the map at the east edge instead. Returns the number of cuts. */
static size_t cut_long_segments(outline* coasts, cut* cuts) {
  size_t count = 0;
  for (size_t i = 0; i < 2 * coasts->segment_count; i++) {
    const uint32_t west = coasts->ends[i], other_end = coasts->ends[i ^ 1];
    if (x_of(coasts, other_end) - x_of(coasts, west) <= FULL_TURN / 2) continue;
    if (count == coasts->segment_count) fail("in these units the map is wider than the world");
    coasts->ends[i] = add_point(coasts, x_of(coasts, west) + FULL_TURN, y_of(coasts, west));
    cuts[count++] = (cut){y_of(coasts, west), west, coasts->ends[i]};
  }
  return count;
}

static void close_to_the_south(outline* coasts, cut at) {
  double south = INFINITY;
  for (size_t i = 0; i < coasts->points.count; i++) south = fmin(south, y_of(coasts, i));
  const uint32_t southwest = add_point(coasts, x_of(coasts, at.west), south - POLAR_MARGIN);
  const uint32_t southeast = add_point(coasts, x_of(coasts, at.east), south - POLAR_MARGIN);
  add_segment(coasts, at.west, southwest);
  add_segment(coasts, southwest, southeast);
  add_segment(coasts, southeast, at.east);
}

void flatten_world(outline* coasts, double x_unit, double y_unit) {
  scale(&coasts->points, x_unit, y_unit);
  scale(&coasts->holes, x_unit, y_unit);
  cut* cuts = allocate(coasts->segment_count, sizeof *cuts);
  const size_t count = cut_long_segments(coasts, cuts);
  qsort(cuts, count, sizeof *cuts, compare_latitudes);
  /* Land and sea alternate along the edge. An odd cut belongs to a coast around the pole. */
  if (count % 2 == 1) close_to_the_south(coasts, cuts[0]);
  for (size_t i = count % 2; i < count; i += 2) add_segment(coasts, cuts[i].east, cuts[i + 1].east);
  free(cuts);
}
