/* NULL in place of any pointer that a function needs. */
#include "refusals.h"

/* The tests' `mesh` must not change, whether or not it is the one passed. */
#define CHECK_NULL_REFUSED(call) CHECK_REFUSED(mesh, call, DELHIER_ERROR_NULL_ARGUMENT)

static delhier_mesh* mesh;
static delhier_location location;
static delhier_cursor cursor;
static uint32_t ids[32];
static coordinate xy[32];

static void null_options(void) {
  CHECK_NULL_REFUSED(delhier_options_create(NULL));
  CHECK_NULL_REFUSED(delhier_options_set_method(NULL, DELHIER_METHOD_AUTO));
  CHECK_NULL_REFUSED(delhier_options_set_threads(NULL, 1));
  CHECK_NULL_REFUSED(delhier_options_set_simd(NULL, 1));
  CHECK_NULL_REFUSED(delhier_options_set_auto_reorder(NULL, 1));
  CHECK_NULL_REFUSED(delhier_options_set_max_levels(NULL, 1));
  CHECK_NULL_REFUSED(delhier_options_set_alpha(NULL, 30));
  CHECK_NULL_REFUSED(delhier_options_set_min_hierarchy_size(NULL, 20));
  CHECK_NULL_REFUSED(delhier_options_set_min_msz_size(NULL, 20));
  CHECK_NULL_REFUSED(delhier_options_set_beta(NULL, 1));
  CHECK_NULL_REFUSED(delhier_options_set_seed(NULL, 1));
  CHECK_NULL_REFUSED(delhier_options_set_descent(NULL, DELHIER_DESCENT_NEAREST_VERTEX));
  CHECK_NULL_REFUSED(delhier_options_set_tie_rule(NULL, DELHIER_TIES_BY_COORDINATES));
  delhier_options_destroy(NULL);
}

static void editing_a_null_mesh(void) {
  delhier_mesh* copy = mesh;
  CHECK_NULL_REFUSED(delhier_clone(NULL, &copy));
  CHECK(copy == NULL);
  CHECK_NULL_REFUSED(delhier_clear(NULL));
  CHECK_NULL_REFUSED(delhier_reserve(NULL, 1));
  CHECK_NULL_REFUSED(TWIN(delhier_insert)(NULL, 1, 2, ids, ids + 1));
  CHECK_NULL_REFUSED(TWIN(delhier_insert_many)(NULL, PAIRS(FAN, 1), ids));
  CHECK_NULL_REFUSED(TWIN(delhier_move)(NULL, 0, 1, 2));
  CHECK_NULL_REFUSED(TWIN(delhier_move_many)(NULL, ids, PAIRS(FAN, 1), NULL));
  CHECK_NULL_REFUSED(delhier_reorder(NULL));
  CHECK_NULL_REFUSED(delhier_remove(NULL, 0));
  CHECK_NULL_REFUSED(delhier_remove_many(NULL, ids, 1, NULL));
  delhier_destroy(NULL);
}

static void reading_a_null_mesh(void) {
  delhier_status (*const exports[])(const delhier_mesh*, uint32_t*, size_t, size_t*) = {
      delhier_vertices, delhier_triangles,    delhier_neighbors,    delhier_edges,
      delhier_hull,     delhier_triangle_ids, delhier_triangle_rows};
  size_t sizes[8];
  for (size_t i = 0; i < LENGTH(exports); i++) CHECK_NULL_REFUSED(exports[i](NULL, ids, 8, NULL));
  CHECK_NULL_REFUSED(TWIN(delhier_points)(NULL, xy, 8, NULL));
  CHECK_NULL_REFUSED(delhier_level_sizes(NULL, sizes, 8, NULL));
  CHECK_NULL_REFUSED(delhier_validate(NULL, NULL));
  CHECK_NULL_REFUSED(TWIN(delhier_locate)(NULL, 1, 2, &location));
  CHECK_NULL_REFUSED(TWIN(delhier_locate_from)(NULL, 0, 1, 2, &location));
  CHECK_NULL_REFUSED(TWIN(delhier_locate_many)(NULL, PAIRS(FAN, 1), &location));
  CHECK_NULL_REFUSED(TWIN(delhier_nearest)(NULL, 1, 2, ids));
  CHECK_NULL_REFUSED(TWIN(delhier_nearest_many)(NULL, PAIRS(FAN, 1), ids));
  CHECK_NULL_REFUSED(TWIN(delhier_vertex_point)(NULL, 0, xy, xy + 1));
  CHECK_NULL_REFUSED(delhier_vertex_neighbors(NULL, 0, ids, 8, NULL));
  CHECK_NULL_REFUSED(delhier_vertex_triangles(NULL, 0, ids, 8, NULL));
  CHECK_NULL_REFUSED(delhier_triangle_corners(NULL, 0, ids));
  CHECK_NULL_REFUSED(delhier_triangle_neighbors(NULL, 0, ids));
  CHECK_NULL_REFUSED(delhier_cursor_start(NULL, &cursor));
  CHECK_NULL_REFUSED(delhier_cursor_next(NULL, &cursor, NULL, NULL));
}

static void a_null_mesh_counts_zero(void) {
  size_t (*const counts[])(const delhier_mesh*) = {
      delhier_vertex_count, delhier_edge_count,      delhier_triangle_count,
      delhier_hull_count,   delhier_vertex_id_limit, delhier_triangle_id_limit,
      delhier_memory_used};
  for (size_t i = 0; i < LENGTH(counts); i++) CHECK(counts[i](NULL) == 0 && counts[i](mesh) > 0);
}

static void null_beside_a_good_mesh(void) {
  CHECK_OK(TWIN(delhier_locate)(mesh, 4, 1, &location));
  CHECK_NULL_REFUSED(TWIN(delhier_create)(NULL, NULL));
  CHECK_NULL_REFUSED(delhier_clone(mesh, NULL));
  CHECK_NULL_REFUSED(TWIN(delhier_move_many)(mesh, NULL, PAIRS(FAN, 1), NULL));
  CHECK_NULL_REFUSED(TWIN(delhier_move_many)(mesh, ids, NULL, xy, sizeof(pair), 1, NULL));
  CHECK_NULL_REFUSED(TWIN(delhier_move_many)(mesh, ids, xy, NULL, sizeof(pair), 1, NULL));
  CHECK_NULL_REFUSED(delhier_remove_many(mesh, NULL, 1, NULL));
  CHECK_NULL_REFUSED(TWIN(delhier_locate)(mesh, 1, 2, NULL));
  CHECK_NULL_REFUSED(TWIN(delhier_locate_from)(mesh, 0, 1, 2, NULL));
  CHECK_NULL_REFUSED(TWIN(delhier_locate_many)(mesh, PAIRS(FAN, 1), NULL));
  CHECK_NULL_REFUSED(TWIN(delhier_nearest)(mesh, 1, 2, NULL));
  CHECK_NULL_REFUSED(TWIN(delhier_nearest_many)(mesh, PAIRS(FAN, 1), NULL));
  CHECK_NULL_REFUSED(TWIN(delhier_vertex_point)(mesh, 0, NULL, xy));
  CHECK_NULL_REFUSED(TWIN(delhier_vertex_point)(mesh, 0, xy, NULL));
  CHECK_NULL_REFUSED(delhier_triangle_corners(mesh, location.triangle, NULL));
  CHECK_NULL_REFUSED(delhier_triangle_neighbors(mesh, location.triangle, NULL));
  CHECK_NULL_REFUSED(delhier_cursor_start(mesh, NULL));
  CHECK_NULL_REFUSED(delhier_cursor_next(mesh, NULL, ids, ids + 1));
}

static void null_with_segments_and_regions(void) {
  const uint32_t refuse = DELHIER_CROSSINGS_REFUSE, hull = DELHIER_FILL_HULL;
  delhier_region region = {0};
  int32_t marker;
  CHECK_OK(delhier_insert_segment(mesh, 0, 4, 0, refuse, NULL, NULL));
  CHECK(delhier_segment_count(NULL) == 0 && delhier_segment_count(mesh) == 1);
  CHECK_NULL_REFUSED(delhier_insert_segment(NULL, 0, 1, 0, refuse, NULL, NULL));
  CHECK_NULL_REFUSED(delhier_insert_segments(NULL, ids, NULL, 1, refuse, NULL, NULL));
  CHECK_NULL_REFUSED(delhier_insert_segments(mesh, NULL, NULL, 1, refuse, NULL, NULL));
  CHECK_NULL_REFUSED(delhier_insert_hull_segments(NULL, 0));
  CHECK_NULL_REFUSED(delhier_remove_segment(NULL, 0));
  CHECK_NULL_REFUSED(delhier_remove_segments(NULL, ids, 1, NULL));
  CHECK_NULL_REFUSED(delhier_remove_segments(mesh, NULL, 1, NULL));
  CHECK_NULL_REFUSED(delhier_segments(NULL, ids, 8, NULL));
  CHECK_NULL_REFUSED(delhier_segments(mesh, NULL, 8, NULL));
  CHECK_NULL_REFUSED(delhier_segment_marker(NULL, 0, &marker));
  CHECK_NULL_REFUSED(delhier_segment_marker(mesh, 0, NULL));
  CHECK_NULL_REFUSED(delhier_segment_vertices(NULL, 0, ids, 8, NULL));
  CHECK_NULL_REFUSED(delhier_segment_vertices(mesh, 0, NULL, 8, NULL));
  CHECK_NULL_REFUSED(delhier_edge_segments(NULL, 0, 4, ids, 8, NULL));
  CHECK_NULL_REFUSED(delhier_edge_segments(mesh, 0, 4, NULL, 8, NULL));
  CHECK_NULL_REFUSED(delhier_pieces(NULL, NULL, 0, NULL));
  CHECK_NULL_REFUSED(delhier_pieces(mesh, NULL, 8, NULL));
  CHECK_NULL_REFUSED(delhier_new_vertices(NULL, NULL, 0, NULL));
  CHECK_NULL_REFUSED(TWIN(delhier_mark_regions)(NULL, hull, PAIRS(FAN, 1), &region));
  CHECK_NULL_REFUSED(TWIN(delhier_mark_regions)(mesh, hull, PAIRS(FAN, 1), NULL));
  CHECK_NULL_REFUSED(TWIN(delhier_mark_regions)(mesh, hull, NULL, xy, sizeof(pair), 1, &region));
  CHECK_NULL_REFUSED(TWIN(delhier_mark_regions)(mesh, hull, xy, NULL, sizeof(pair), 1, &region));
  CHECK_NULL_REFUSED(delhier_show_outside(NULL, 1));
  CHECK_OK(TWIN(delhier_locate)(mesh, 4, 1, &location));
  CHECK_NULL_REFUSED(delhier_triangle_region(NULL, location.triangle, &region));
  CHECK_NULL_REFUSED(delhier_triangle_region(mesh, location.triangle, NULL));
  CHECK_NULL_REFUSED(delhier_triangle_labels(NULL, &marker, 1, NULL));
  CHECK_NULL_REFUSED(delhier_triangle_labels(mesh, NULL, 8, NULL));
}

static void null_with_refinement(void) {
  CHECK_NULL_REFUSED(delhier_goals_create(NULL));
  CHECK_NULL_REFUSED(delhier_goals_set_min_angle(NULL, 20));
  CHECK_NULL_REFUSED(delhier_goals_set_max_area(NULL, 1));
  CHECK_NULL_REFUSED(delhier_goals_set_conforming(NULL, 1));
  CHECK_NULL_REFUSED(delhier_goals_set_protect(NULL, DELHIER_PROTECT_NOTHING));
  CHECK_NULL_REFUSED(delhier_goals_set_budget(NULL, 1));
  CHECK_NULL_REFUSED(delhier_goals_set_triangle_areas(NULL, NULL, 0));
  CHECK_NULL_REFUSED(delhier_goals_set_size_function(NULL, NULL, NULL, 0));
  CHECK_NULL_REFUSED(delhier_goals_set_progress_function(NULL, NULL, NULL));
  CHECK_NULL_REFUSED(delhier_goals_set_min_edge(NULL, 1));
  CHECK_NULL_REFUSED(delhier_goals_set_edge_lengths(NULL, NULL, 0));
  CHECK_NULL_REFUSED(delhier_goals_set_growth(NULL, 1));
  CHECK_NULL_REFUSED(delhier_goals_set_curve_function(NULL, NULL, NULL));
  CHECK_NULL_REFUSED(delhier_goals_set_smoothing_passes(NULL, 1));
  CHECK_NULL_REFUSED(delhier_refine(NULL, NULL, NULL));
  CHECK_NULL_REFUSED(delhier_smooth(NULL, NULL, NULL));
  CHECK_NULL_REFUSED(delhier_smooth_vertices(mesh, NULL, 1, NULL, NULL));
  CHECK_NULL_REFUSED(delhier_moved_vertices(NULL, NULL, 0, NULL));
  CHECK_NULL_REFUSED(delhier_quality(mesh, NULL));
  CHECK_EQUAL(delhier_count_at_min_edge(NULL), 0);
  delhier_goals_destroy(NULL);
}

/* test_query_buffers.c has the meshes and outputs of these. */
static void null_input_to_queries(void) {
  const uint32_t scheme = DELHIER_SCHEME_BARYCENTRIC;
  const double values[5] = {0};
  double result;
  size_t offsets[2];
  CHECK_NULL_REFUSED(delhier_track_changes(NULL, 1));
  CHECK_NULL_REFUSED(TWIN(delhier_k_nearest_many)(mesh, NULL, xy, 0, 1, 1, ids));
  CHECK_NULL_REFUSED(
      TWIN(delhier_within_radius_many)(mesh, xy, NULL, 0, 1, 1, offsets, ids, 8, NULL));
  CHECK_NULL_REFUSED(
      TWIN(delhier_weights_many)(mesh, scheme, NULL, xy, 0, 1, offsets, NULL, 0, NULL));
  CHECK_NULL_REFUSED(TWIN(delhier_interpolate)(mesh, scheme, NULL, 5, xy, xy, 0, 1, 0, &result));
  CHECK_NULL_REFUSED(
      TWIN(delhier_interpolate)(mesh, scheme, values, 5, xy, NULL, 0, 1, 0, &result));
  CHECK_NULL_REFUSED(
      TWIN(delhier_interpolate_grid)(mesh, scheme, NULL, 5, xy, 1, xy, 1, 0, &result));
  CHECK_NULL_REFUSED(
      TWIN(delhier_interpolate_grid)(mesh, scheme, values, 5, NULL, 1, xy, 1, 0, &result));
  CHECK_NULL_REFUSED(
      TWIN(delhier_interpolate_grid)(mesh, scheme, values, 5, xy, 1, NULL, 1, 0, &result));
}

int main(void) {
  mesh = mesh_of(FAN, LENGTH(FAN));
  RUN(null_options);
  RUN(editing_a_null_mesh);
  RUN(reading_a_null_mesh);
  RUN(a_null_mesh_counts_zero);
  RUN(null_beside_a_good_mesh);
  RUN(null_input_to_queries);
  RUN(null_with_segments_and_regions);
  RUN(null_with_refinement);
  delhier_destroy(mesh);
  return 0;
}
