#include "meshes.h"

const uint32_t METHODS[METHOD_COUNT] = {DELHIER_METHOD_AUTO, DELHIER_METHOD_WALK,
                                        DELHIER_METHOD_MSZ, DELHIER_METHOD_HIERARCHY,
                                        DELHIER_METHOD_HIERARCHY_MSZ};

const pair FAN[5] = {{0, 0}, {8, 0}, {8, 8}, {0, 8}, {4, 4}};

pair random_pair(int32_t range) {
  const coordinate x = random_between(-range, range);
  return (pair){x, random_between(-range, range)};
}

void fill_randomly(pair* pairs, size_t count, int32_t range) {
  for (size_t i = 0; i < count; i++) pairs[i] = random_pair(range);
}

void shuffle(pair* pairs, size_t count) {
  for (size_t i = 1; i < count; i++) {
    const int32_t other = random_between(0, (int32_t)i);
    const pair moved = pairs[i];
    pairs[i] = pairs[other];
    pairs[other] = moved;
  }
}

void fill_grid(pair* pairs, size_t count, size_t side, int32_t jitter) {
  for (size_t i = 0; i < count; i++) {
    pairs[i] = random_pair(jitter);
    pairs[i].x += (coordinate)(i % side * SPACING);
    pairs[i].y += (coordinate)(i / side * SPACING);
  }
}

delhier_options* new_options(uint32_t method) {
  delhier_options* options = NULL;
  CHECK_OK(delhier_options_create(&options));
  CHECK_OK(delhier_options_set_method(options, method));
  return options;
}

delhier_mesh* empty_mesh(uint32_t method) {
  delhier_options* options = new_options(method);
  delhier_mesh* mesh = NULL;
  CHECK_OK(TWIN(delhier_create)(options, &mesh));
  delhier_options_destroy(options);
  return mesh;
}

delhier_mesh* mesh_with_options(const delhier_options* options, const pair* pairs, size_t count) {
  delhier_mesh* mesh = NULL;
  CHECK_OK(TWIN(delhier_create)(options, &mesh));
  CHECK_OK(TWIN(delhier_insert_many)(mesh, PAIRS(pairs, count), NULL));
  return mesh;
}

delhier_mesh* mesh_of(const pair* pairs, size_t count) {
  return mesh_with_options(NULL, pairs, count);
}

uint32_t insert(delhier_mesh* mesh, pair position) {
  uint32_t vertex = DELHIER_NONE;
  CHECK_OK(TWIN(delhier_insert)(mesh, position.x, position.y, &vertex, NULL));
  return vertex;
}
