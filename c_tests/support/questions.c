#include "questions.h"

#include "allocate.h"

#define BATCH PAIRS(batch, batch_size)
#define BOX -100, -90, 80, 100
#define LIST to.items, to.capacity, to.count
#define NATURAL DELHIER_SCHEME_NATURAL_NEIGHBOR
#define QUESTION(name) static delhier_status name(const delhier_mesh* mesh, reply to)

enum { GRID_SIDE = 161 };

static pair batch[BATCH_LIMIT], vertices[VERTEX_LIMIT];
static size_t batch_size, grid_side;
static coordinate axis[GRID_SIDE];
static double values[VERTEX_LIMIT];

QUESTION(k_nearest) { return TWIN(delhier_k_nearest)(mesh, 3, 4, 20, to.items); }
QUESTION(k_nearest_many) { return TWIN(delhier_k_nearest_many)(mesh, BATCH, 3, to.items); }
QUESTION(within_radius) { return TWIN(delhier_within_radius)(mesh, 3, 4, 70, LIST); }
QUESTION(within_radius_many) {
  return TWIN(delhier_within_radius_many)(mesh, BATCH, 4, to.offsets, LIST);
}
QUESTION(within_box) { return TWIN(delhier_within_box)(mesh, BOX, LIST); }
QUESTION(voronoi_cell) { return delhier_voronoi_cell(mesh, 0, BOX, NULL, LIST); }
QUESTION(voronoi_cells) { return delhier_voronoi_cells(mesh, BOX, to.offsets, LIST); }
QUESTION(voronoi_areas) { return delhier_voronoi_areas(mesh, BOX, LIST); }
QUESTION(weights) { return TWIN(delhier_weights)(mesh, NATURAL, 3, 4, LIST); }
QUESTION(weights_many) {
  return TWIN(delhier_weights_many)(mesh, NATURAL, BATCH, to.offsets, LIST);
}
QUESTION(interpolate) {
  return TWIN(delhier_interpolate)(mesh, NATURAL, values, VERTEX_LIMIT, BATCH, -1, to.items);
}
QUESTION(interpolate_grid) {
  return TWIN(delhier_interpolate_grid)(mesh, DELHIER_SCHEME_BARYCENTRIC, values, VERTEX_LIMIT,
                                        axis, grid_side, axis, grid_side, -1, to.items);
}
QUESTION(triangles_along) { return TWIN(delhier_triangles_along)(mesh, BOX, LIST); }
QUESTION(peel) { return delhier_peel(mesh, 20, 50, LIST); }
QUESTION(needed_vertices) { return TWIN(delhier_needed_vertices)(mesh, BOX, LIST); }
QUESTION(final_triangles) {
  return TWIN(delhier_final_triangles)(mesh, (coordinate[]){90, 0, 200, 50}, 1, LIST);
}
QUESTION(boundary) {
  delhier_ring rings[1];
  return delhier_boundary(mesh, NULL, 0, rings, 1, NULL, LIST);
}
QUESTION(voronoi_cells_within) {
  const double x[] = {-9, 9, 0}, y[] = {-9, -9, 9};
  delhier_ring rings[400];
  return delhier_voronoi_cells_within(mesh, x, y, sizeof *x, 3, (size_t[]){0, 3}, 1, rings, 400,
                                      NULL, LIST);
}
QUESTION(interpolate_with) {
  const delhier_query_options options = {8, 50, 1};
  return TWIN(delhier_interpolate_with)(mesh, &options, NATURAL, values, VERTEX_LIMIT, BATCH, -1,
                                        to.items);
}
QUESTION(removed_triangles) { return delhier_removed_triangles(mesh, LIST); }
QUESTION(made_triangles) { return delhier_made_triangles(mesh, LIST); }

#define NAMED(function) #function, function

const question QUESTIONS[QUESTION_COUNT] = {
    {NAMED(k_nearest), FIXED_LENGTH, sizeof(uint32_t)},
    {NAMED(k_nearest_many), FIXED_LENGTH, sizeof(uint32_t)},
    {NAMED(within_radius), ONE_LIST, sizeof(uint32_t)},
    {NAMED(within_radius_many), MANY_LISTS, sizeof(uint32_t)},
    {NAMED(within_box), ONE_LIST, sizeof(uint32_t)},
    {NAMED(voronoi_cell), ONE_LIST, sizeof(double[2])},
    {NAMED(voronoi_cells), MANY_LISTS, sizeof(double[2])},
    {NAMED(voronoi_areas), ONE_LIST, sizeof(double)},
    {NAMED(weights), ONE_LIST, sizeof(delhier_weight)},
    {NAMED(weights_many), MANY_LISTS, sizeof(delhier_weight)},
    {NAMED(interpolate), FIXED_LENGTH, sizeof(double)},
    {NAMED(interpolate_grid), FIXED_LENGTH, sizeof(double)},
    {NAMED(triangles_along), ONE_LIST, sizeof(delhier_passage)},
    {NAMED(peel), ONE_LIST, sizeof(uint8_t)},
    {NAMED(needed_vertices), ONE_LIST, sizeof(uint32_t)},
    {NAMED(final_triangles), ONE_LIST, sizeof(uint8_t)},
    {NAMED(boundary), ONE_LIST, sizeof(uint32_t)},
    {NAMED(voronoi_cells_within), ONE_LIST, sizeof(double[2])},
    {NAMED(interpolate_with), FIXED_LENGTH, sizeof(double)},
    {NAMED(removed_triangles), ONE_LIST, sizeof(uint32_t[3])},
    {NAMED(made_triangles), ONE_LIST, sizeof(uint32_t[3])}};

void prepare_questions(size_t size) {
  batch_size = size;
  grid_side = size < GRID_SIDE ? size : GRID_SIDE;
  fill_randomly(batch, batch_size, 100);
  fill_randomly(vertices, VERTEX_LIMIT, 100);
  vertices[0] = (pair){-5, 7};
  for (size_t i = 0; i < VERTEX_LIMIT; i++) values[i] = random_between(0, 1000);
  for (int32_t i = 0; i < (int32_t)grid_side; i++) axis[i] = i - (int32_t)grid_side / 2;
}

delhier_mesh* mesh_for_questions(const delhier_options* options, size_t vertex_count) {
  /* A tracked mesh is filled by one thread. More would change the order of the rows. */
  delhier_mesh* mesh = mesh_with_options(options, vertices, 1);
  CHECK_OK(delhier_track_changes(mesh, 1));
  CHECK_OK(TWIN(delhier_insert_many)(mesh, PAIRS(vertices + 1, vertex_count - 1), NULL));
  CHECK_OK(delhier_remove_many(mesh, (uint32_t[]){1, 2, 3}, 3, NULL));
  return mesh;
}

static size_t offset_count(void) { return batch_size + VERTEX_LIMIT + 1; }

reply new_reply(void) {
  const size_t capacity = 16 * batch_size + VERTEX_LIMIT;
  return (reply){ALLOCATE(delhier_passage, capacity), capacity, ALLOCATE(size_t, 1),
                 ALLOCATE(size_t, offset_count())};
}

void free_reply(reply room) {
  free(room.items);
  free(room.count);
  free(room.offsets);
}

static uint64_t mix(uint64_t hash, uint64_t word) {
  hash = (hash ^ word) * 0x9e3779b97f4a7c15u;
  return hash ^ (hash >> 32);
}

uint64_t reply_hash(const question* asked, reply given) {
  /* These items start with an id, and then have padding up to a double. */
  const int has_padding =
      asked->ask == weights || asked->ask == weights_many || asked->ask == triangles_along;
  const unsigned char* bytes = given.items;
  const size_t count = asked->shape == FIXED_LENGTH ? given.capacity : *given.count;
  uint64_t hash = *given.count;
  for (size_t i = 0; i < offset_count(); i++) hash = mix(hash, given.offsets[i]);
  for (size_t i = 0; i < count * asked->item_size; i++) {
    const int is_padding = has_padding && i % asked->item_size >= sizeof(uint32_t) &&
                           i % asked->item_size < offsetof(delhier_weight, weight);
    if (!is_padding) hash = mix(hash, bytes[i]);
  }
  return hash;
}

uint64_t answers_hash(const delhier_mesh* mesh) {
  uint64_t hash = 0;
  for (size_t i = 0; i < QUESTION_COUNT; i++) {
    const reply room = new_reply();
    CHECK_OK(QUESTIONS[i].ask(mesh, room));
    hash = mix(hash, reply_hash(&QUESTIONS[i], room));
    free_reply(room);
  }
  return hash;
}
