/* Removing and moving vertices, and what becomes of their ids. */
#include "answers.h"

enum { MOST_VERTICES = 60 };

/* What the mesh should hold. */
typedef struct model {
  pair pairs[MOST_VERTICES];
  uint32_t ids[MOST_VERTICES];
  size_t count;
} model;

/* Returns the count if no vertex is at the position. */
static size_t index_at(const model* held, pair position) {
  size_t index = 0;
  while (index < held->count && compare_points(to_point(held->pairs[index]), to_point(position))) {
    index++;
  }
  return index;
}

static size_t random_index(const model* held) {
  return (size_t)random_between(0, (int32_t)held->count - 1);
}

static uint32_t forget_any(model* held) {
  const size_t index = random_index(held);
  const uint32_t id = held->ids[index];
  held->count--;
  held->pairs[index] = held->pairs[held->count];
  held->ids[index] = held->ids[held->count];
  return id;
}

static void insert_at(delhier_mesh* mesh, model* held, pair position) {
  const size_t index = index_at(held, position);
  const uint32_t id = insert(mesh, position);
  if (index < held->count) {
    CHECK_EQUAL(id, held->ids[index]);
    return;
  }
  held->pairs[index] = position;
  held->ids[held->count++] = id;
}

static void move_any(delhier_mesh* mesh, model* held, pair position) {
  const size_t index = random_index(held), occupant = index_at(held, position);
  const int is_free = occupant == held->count || occupant == index;
  CHECK_EQUAL(TWIN(delhier_move)(mesh, held->ids[index], position.x, position.y),
              is_free ? DELHIER_OK : DELHIER_ERROR_OCCUPIED);
  if (is_free) held->pairs[index] = position;
}

static void remove_some(delhier_mesh* mesh, model* held) {
  uint32_t doomed[MOST_VERTICES];
  const size_t count = random_index(held) + 1;
  for (size_t i = 0; i < count; i++) doomed[i] = forget_any(held);
  CHECK_OK(delhier_remove_many(mesh, doomed, count, NULL));
}

static void edit_at_random(delhier_mesh* mesh, model* held, int32_t range) {
  const int32_t choice = held->count == 0 ? 0 : random_between(0, 99);
  if (choice < 55 && held->count < MOST_VERTICES) {
    insert_at(mesh, held, random_pair(range));
  } else if (choice < 80) {
    move_any(mesh, held, random_pair(range));
  } else if (choice < 98) {
    CHECK_OK(delhier_remove(mesh, forget_any(held)));
  } else {
    remove_some(mesh, held);
  }
}

static void random_histories_match_a_fresh_build(void) {
  const int32_t ranges[] = {1, 4, DELHIER_MAX_INTEGER};
  for (size_t round = 0; round < LENGTH(ranges) * METHOD_COUNT; round++) {
    const int32_t range = ranges[round / METHOD_COUNT];
    delhier_mesh* mesh = empty_mesh(METHODS[round % METHOD_COUNT]);
    model held = {.count = 0};
    for (int step = 0; step < 600; step++) {
      edit_at_random(mesh, &held, range);
      const pair query = random_pair(range);
      check_vertices(mesh, held.pairs, held.ids, held.count);
      check_mesh(mesh);
      check_queries(mesh, &query, 1);
      CHECK(delhier_vertex_id_limit(mesh) <= MOST_VERTICES);

      delhier_mesh* fresh = mesh_of(held.pairs, held.count);
      CHECK_EQUAL(shape_hash(mesh), shape_hash(fresh));
      delhier_destroy(fresh);
    }
    delhier_destroy(mesh);
  }
}

static void a_freed_id_is_used_again(void) {
  delhier_mesh* mesh = mesh_of(FAN, LENGTH(FAN));
  CHECK_OK(delhier_remove(mesh, 2));
  CHECK_EQUAL(insert(mesh, (pair){9, 9}), 2);
  CHECK_EQUAL(insert(mesh, (pair){1, 5}), 5);
  delhier_destroy(mesh);
}

static void a_batch_into_an_emptied_mesh_numbers_from_zero(void) {
  const uint32_t doomed[] = {3, 0, 4, 1, 2}, in_order[] = {0, 1, 2, 3, 4};
  delhier_mesh* mesh = mesh_of(FAN, LENGTH(FAN));
  CHECK_OK(delhier_remove_many(mesh, NULL, 0, NULL));
  CHECK_OK(delhier_remove_many(mesh, doomed, LENGTH(doomed), NULL));
  CHECK_EQUAL(delhier_vertex_count(mesh), 0);
  CHECK_OK(TWIN(delhier_insert_many)(mesh, PAIRS(FAN, LENGTH(FAN)), NULL));
  check_vertices(mesh, FAN, in_order, LENGTH(FAN));
  delhier_destroy(mesh);
}

int main(void) {
  RUN(random_histories_match_a_fresh_build);
  RUN(a_freed_id_is_used_again);
  RUN(a_batch_into_an_emptied_mesh_numbers_from_zero);
  return 0;
}
