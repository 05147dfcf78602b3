/* Single and batch insertion: ids, duplicates, strides, and independence of order. */
#include <string.h>

#include "inspection.h"

static void a_duplicate_returns_the_vertex_already_there(void) {
  delhier_mesh* mesh = empty_mesh(DELHIER_METHOD_AUTO);
  uint32_t ids[LENGTH(FAN)], vertex, is_new;
  for (size_t i = 0; i < LENGTH(FAN); i++) {
    CHECK_OK(TWIN(delhier_insert)(mesh, FAN[i].x, FAN[i].y, &ids[i], &is_new));
    CHECK_EQUAL(is_new, 1);
    for (size_t earlier = 0; earlier <= i; earlier++) {
      CHECK_OK(TWIN(delhier_insert)(mesh, FAN[earlier].x, FAN[earlier].y, &vertex, &is_new));
      CHECK_EQUAL(vertex, ids[earlier]);
      CHECK_EQUAL(is_new, 0);
    }
  }
  CHECK_OK(TWIN(delhier_insert)(mesh, 4, 4, NULL, NULL));
  check_vertices(mesh, FAN, ids, LENGTH(FAN));
  CHECK_EQUAL(delhier_triangle_count(mesh), 4);
  delhier_destroy(mesh);
}

static void a_batch_gives_each_point_the_index_of_its_first_copy(void) {
  pair pairs[2000];
  uint32_t ids[LENGTH(pairs)];
  fill_randomly(pairs, LENGTH(pairs), 20);
  delhier_mesh* mesh = empty_mesh(DELHIER_METHOD_AUTO);
  CHECK_OK(TWIN(delhier_insert_many)(mesh, PAIRS(pairs, LENGTH(pairs)), ids));
  for (size_t i = 0; i < LENGTH(pairs); i++) {
    size_t first = 0;
    while (pairs[first].x != pairs[i].x || pairs[first].y != pairs[i].y) first++;
    CHECK_EQUAL(ids[i], first);
  }
  check_vertices(mesh, pairs, ids, LENGTH(pairs));
  check_mesh(mesh);
  delhier_destroy(mesh);
}

static void batches_into_a_filled_mesh_keep_the_earlier_ids(void) {
  const size_t sizes[] = {1, 2, 100, 3, 3000, 1, 40, 2000};
  static pair pairs[6000];
  static uint32_t ids[LENGTH(pairs)];
  fill_randomly(pairs, LENGTH(pairs), 50);
  for (size_t method = 0; method < METHOD_COUNT; method++) {
    delhier_mesh* mesh = empty_mesh(METHODS[method]);
    size_t count = 0;
    for (size_t batch = 0; batch < LENGTH(sizes); batch++) {
      CHECK_OK(TWIN(delhier_insert_many)(mesh, PAIRS(pairs + count, sizes[batch]), ids + count));
      count += sizes[batch];
      check_vertices(mesh, pairs, ids, count);
      check_mesh(mesh);
    }
    delhier_destroy(mesh);
  }
}

static void check_layout(const void* x, const void* y, size_t stride, size_t count,
                         const pair* pairs) {
  uint32_t inserted[100], nearest[100];
  delhier_location locations[100];
  delhier_mesh* mesh = empty_mesh(DELHIER_METHOD_AUTO);
  CHECK_OK(TWIN(delhier_insert_many)(mesh, x, y, stride, count, inserted));
  CHECK_OK(TWIN(delhier_locate_many)(mesh, x, y, stride, count, locations));
  CHECK_OK(TWIN(delhier_nearest_many)(mesh, x, y, stride, count, nearest));
  check_vertices(mesh, pairs, inserted, count);
  for (size_t i = 0; i < count; i++) {
    CHECK_EQUAL(locations[i].kind, DELHIER_ON_VERTEX);
    CHECK_EQUAL(locations[i].vertices[0], inserted[i]);
    CHECK_EQUAL(nearest[i], inserted[i]);
  }
  delhier_destroy(mesh);
}

static void strides_take_every_layout(void) {
  enum { COUNT = 100, PACKED_STRIDE = 2 * sizeof(coordinate) + 1 };
  pair pairs[COUNT];
  coordinate x[COUNT], y[COUNT];
  struct {
    char name[5];
    coordinate y;
    double height;
    coordinate x;
  } records[COUNT];
  pair packed[2 * COUNT];
  fill_randomly(pairs, COUNT, 1000);
  for (size_t i = 0; i < COUNT; i++) {
    x[i] = records[i].x = pairs[i].x;
    y[i] = records[i].y = pairs[i].y;
    memcpy((char*)packed + i * PACKED_STRIDE, &pairs[i], sizeof(pair));
  }
  check_layout(PAIRS(pairs, COUNT), pairs);
  check_layout(x, y, sizeof(coordinate), COUNT, pairs);
  check_layout(&records[0].x, &records[0].y, sizeof records[0], COUNT, pairs);
  check_layout(&packed[0].x, &packed[0].y, PACKED_STRIDE, COUNT, pairs);
}

static void null_and_zero_is_an_empty_array(void) {
  delhier_mesh* mesh = mesh_of(FAN, LENGTH(FAN));
  const uint64_t before = export_hash(mesh);
  CHECK_OK(TWIN(delhier_insert_many)(mesh, NULL, NULL, 0, 0, NULL));
  CHECK_OK(TWIN(delhier_locate_many)(mesh, NULL, NULL, 0, 0, NULL));
  CHECK_OK(TWIN(delhier_nearest_many)(mesh, NULL, NULL, 0, 0, NULL));
  CHECK_EQUAL(export_hash(mesh), before);
  delhier_destroy(mesh);
}

static void ties_do_not_depend_on_order_method_or_threads(void) {
  static pair pairs[8000];
  fill_randomly(pairs, LENGTH(pairs), 40);
  delhier_mesh* reference = mesh_of(pairs, LENGTH(pairs));
  check_mesh(reference);
  for (uint32_t method = 0; method < METHOD_COUNT; method++) {
    delhier_options* options = new_options(METHODS[method]);
    CHECK_OK(delhier_options_set_threads(options, method));
    shuffle(pairs, LENGTH(pairs));
    delhier_mesh* batch = mesh_with_options(options, pairs, LENGTH(pairs));
    delhier_mesh* one_by_one = empty_mesh(METHODS[method]);
    for (size_t i = 0; i < LENGTH(pairs); i++) insert(one_by_one, pairs[i]);
    CHECK_EQUAL(shape_hash(batch), shape_hash(reference));
    CHECK_EQUAL(shape_hash(one_by_one), shape_hash(reference));
    delhier_destroy(batch);
    delhier_destroy(one_by_one);
    delhier_options_destroy(options);
  }
  delhier_destroy(reference);
}

int main(void) {
  RUN(a_duplicate_returns_the_vertex_already_there);
  RUN(a_batch_gives_each_point_the_index_of_its_first_copy);
  RUN(batches_into_a_filled_mesh_keep_the_earlier_ids);
  RUN(strides_take_every_layout);
  RUN(null_and_zero_is_an_empty_array);
  RUN(ties_do_not_depend_on_order_method_or_threads);
  return 0;
}
