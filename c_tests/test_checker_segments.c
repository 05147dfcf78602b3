/* The checker accepts good constrained meshes, and gives the right reason against bad ones. */
#include <float.h>

#include "harness.h"
#include "segment_checker.h"

#define N NO_NEIGHBOR

/* Judges a mesh with one segment, whose chain is the remaining arguments. */
#define JUDGE(mesh, allowed, from, to, ...)                             \
  judge(mesh, allowed,                                                  \
        (plain_segment){from, to, (uint32_t[]){__VA_ARGS__},            \
                        LENGTH(((uint32_t[]){__VA_ARGS__}))})

static uint32_t ids[] = {0, 1, 2, 3, 4};
static point positions[5];

/* A diamond, wide from 0 to 2 and low from 1 to 3, with 4 at the given place. */
static plain_mesh fan_around(double x, double y) {
  static uint32_t corners[] = {0, 1, 4, 1, 2, 4, 2, 3, 4, 3, 0, 4};
  static uint32_t neighbors[] = {1, 3, N, 2, 0, N, 3, 1, N, 0, 2, N};
  const point diamond[] = {{-4, 0}, {0, -1}, {4, 0}, {0, 1}, {x, y}};
  for (size_t i = 0; i < LENGTH(diamond); i++) positions[i] = diamond[i];
  return (plain_mesh){positions, LENGTH(ids), ids, 5, corners, neighbors, 4};
}

/* The diamond alone, cut the long way, which is not Delaunay. */
static plain_mesh long_cut(void) {
  static uint32_t corners[] = {0, 1, 2, 0, 2, 3}, neighbors[] = {N, 1, N, N, N, 0};
  return (plain_mesh){fan_around(0, 0).positions, LENGTH(ids), ids, 4, corners, neighbors, 2};
}

static verdict judge(plain_mesh mesh, tolerance allowed, plain_segment segment) {
  return check_constrained_delaunay(&mesh, &segment, 1, allowed);
}

static void only_pieces_are_excused_from_being_delaunay(void) {
  CHECK_EQUAL(JUDGE(long_cut(), EXACTLY, 0, 2, 0, 2), MESH_IS_VALID);
  CHECK_EQUAL(JUDGE(long_cut(), EXACTLY, 2, 0, 2, 0), MESH_IS_VALID);
  CHECK_EQUAL(JUDGE(long_cut(), EXACTLY, 0, 1, 0, 1), CIRCLE_IS_NOT_EMPTY);
  CHECK_EQUAL(JUDGE(long_cut(), EXACTLY, 0, 0, 0), CIRCLE_IS_NOT_EMPTY);
}

static void rejects_a_piece_that_is_no_edge(void) {
  CHECK_EQUAL(JUDGE(long_cut(), EXACTLY, 1, 3, 1, 3), PIECE_IS_NOT_AN_EDGE);
  CHECK_EQUAL(JUDGE(fan_around(0, 0), EXACTLY, 0, 2, 0, 2), PIECE_IS_NOT_AN_EDGE);
  CHECK_EQUAL(JUDGE(fan_around(0, 0), EXACTLY, 0, 2, 0, 4, 4, 2), PIECE_IS_NOT_AN_EDGE);
}

static void rejects_a_chain_with_wrong_ends_or_order(void) {
  const plain_mesh fan = fan_around(0, 0);
  CHECK_EQUAL(JUDGE(fan, EXACTLY, 0, 2, 0, 4, 2), MESH_IS_VALID);
  CHECK_EQUAL(JUDGE(fan, EXACTLY, 0, 2, 0, 4), CHAIN_MISSES_AN_END);
  CHECK_EQUAL(JUDGE(fan, EXACTLY, 0, 2, 4, 2), CHAIN_MISSES_AN_END);
  CHECK_EQUAL(judge(fan, EXACTLY, (plain_segment){0, 2, ids, 0}), CHAIN_MISSES_AN_END);
  CHECK_EQUAL(JUDGE(fan, EXACTLY, 0, 2, 0, 9, 2), UNKNOWN_VERTEX);
  CHECK_EQUAL(JUDGE(fan, WITHIN_ROUNDING, 0, 2, 0, 4, 0, 4, 2), CHAIN_TURNS_BACK);
  CHECK_EQUAL(JUDGE(fan, WITHIN_ROUNDING, 0, 4, 0, 4, 2, 4), CHAIN_LEAVES_ITS_SEGMENT);
  CHECK_EQUAL(JUDGE(fan, WITHIN_ROUNDING, 0, 1, 0, 4, 1), CHAIN_LEAVES_ITS_SEGMENT);
  CHECK_EQUAL(JUDGE(fan, WITHIN_ROUNDING, 1, 2, 1, 4, 2), CHAIN_LEAVES_ITS_SEGMENT);
}

static void a_bend_passes_only_within_the_tolerance(void) {
  const double reach = WITHIN_ROUNDING * DBL_EPSILON * 4;
  CHECK_EQUAL(JUDGE(fan_around(0, 0x1p-1074), EXACTLY, 0, 2, 0, 4, 2), CHAIN_LEAVES_ITS_SEGMENT);
  CHECK_EQUAL(JUDGE(fan_around(0, reach), WITHIN_ROUNDING, 0, 2, 0, 4, 2), MESH_IS_VALID);
  CHECK_EQUAL(JUDGE(fan_around(0, -1.01 * reach), WITHIN_ROUNDING, 0, 2, 0, 4, 2),
              CHAIN_LEAVES_ITS_SEGMENT);
}

static void rejects_a_bad_triangulation(void) {
  CHECK_EQUAL(JUDGE(fan_around(5, 0), EXACTLY, 0, 1, 0, 1), NOT_COUNTERCLOCKWISE);
}

static void checks_the_pieces_of_a_flat_mesh(void) {
  point line[] = {{0, 0}, {2, 2}, {1, 1}};
  const plain_mesh flat = {line, LENGTH(line), ids, LENGTH(line), NULL, NULL, 0};
  CHECK_EQUAL(JUDGE(flat, EXACTLY, 0, 1, 0, 2, 1), MESH_IS_VALID);
  CHECK_EQUAL(JUDGE(flat, EXACTLY, 0, 1, 0, 1), PIECE_IS_NOT_AN_EDGE);
}

int main(void) {
  RUN(only_pieces_are_excused_from_being_delaunay);
  RUN(rejects_a_piece_that_is_no_edge);
  RUN(rejects_a_chain_with_wrong_ends_or_order);
  RUN(a_bend_passes_only_within_the_tolerance);
  RUN(rejects_a_bad_triangulation);
  RUN(checks_the_pieces_of_a_flat_mesh);
  return 0;
}
