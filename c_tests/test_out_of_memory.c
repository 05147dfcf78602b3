/* Meshes of points alone when memory runs out. */
#include "failing_allocator.h"
#include "starvation.h"

enum { MOST_POINTS = 9000, RIM = 200 };

static pair scattered[MOST_POINTS], line[RIM], wheel[RIM + 1];
static uint32_t ids[3 * MOST_POINTS];
static delhier_location locations[MOST_POINTS];
static delhier_options* options;

static const pair* starting_pairs;
static size_t starting_count;

static delhier_mesh* starting_mesh(void) {
  return mesh_with_options(options, starting_pairs, starting_count);
}

static int starve(const pair* pairs, size_t count, operation attempt) {
  starting_pairs = pairs;
  starting_count = count;
  return starve_each_allocation(starting_mesh, attempt);
}

static delhier_status create_options_and_mesh(delhier_mesh* unused) {
  delhier_options* own_options = NULL;
  delhier_mesh* mesh = NULL;
  delhier_status status = delhier_options_create(&own_options);
  if (status == DELHIER_OK) status = TWIN(delhier_create)(own_options, &mesh);
  delhier_options_destroy(own_options);
  delhier_destroy(mesh);
  (void)unused;
  return status;
}

static delhier_status make_clone(delhier_mesh* mesh) {
  delhier_mesh* copy = mesh;
  const delhier_status status = delhier_clone(mesh, &copy);
  CHECK_EQUAL(copy != NULL, status == DELHIER_OK);
  delhier_destroy(copy);
  return status;
}

static delhier_status reserve(delhier_mesh* mesh) { return delhier_reserve(mesh, 5000); }

static delhier_status insert_one(delhier_mesh* mesh) {
  return TWIN(delhier_insert)(mesh, 3, 20001, NULL, NULL);
}

static delhier_status insert_few(delhier_mesh* mesh) {
  return TWIN(delhier_insert_many)(mesh, PAIRS(scattered + 500, 10), ids);
}

static delhier_status insert_hundreds(delhier_mesh* mesh) {
  return TWIN(delhier_insert_many)(mesh, PAIRS(scattered + 500, 400), ids);
}

static delhier_status insert_all(delhier_mesh* mesh) {
  return TWIN(delhier_insert_many)(mesh, PAIRS(scattered, MOST_POINTS), ids);
}

static delhier_status remove_fifty(delhier_mesh* mesh) {
  for (uint32_t i = 0; i < 50; i++) ids[i] = i;
  return delhier_remove_many(mesh, ids, 50, NULL);
}

static delhier_status read_in_bulk(delhier_mesh* mesh) {
  delhier_status status = TWIN(delhier_locate_many)(mesh, PAIRS(scattered, MOST_POINTS), locations);
  if (status == DELHIER_OK) status = TWIN(delhier_nearest_many)(mesh, PAIRS(scattered, 500), ids);
  return status == DELHIER_OK ? delhier_neighbors(mesh, ids, MOST_POINTS, NULL) : status;
}

/* Whether a call allocates depends on the mesh, so each is tried on several. */
static void starve_on_each_mesh(operation attempt) {
  CHECK(starve(scattered, 300, attempt) + starve(line, RIM, attempt) +
            starve(wheel, RIM + 1, attempt) >
        0);
}

static void making_meshes(void) {
  CHECK(starve(scattered, 0, create_options_and_mesh) >= 2);
  starve_on_each_mesh(make_clone);
  starve_on_each_mesh(reserve);
}

static void inserting(void) {
  CHECK(starve(scattered, 0, insert_one) > 0);
  CHECK(starve(scattered, 0, insert_hundreds) > 0);
  starve_on_each_mesh(insert_one);
  starve_on_each_mesh(insert_few);
  starve_on_each_mesh(insert_hundreds);
}

static void removing_a_batch(void) { starve_on_each_mesh(remove_fifty); }

/* Moves every vertex away, then removes each. The mesh is a clone, which has the least room. */
static void edit_without_memory(const pair* pairs, uint32_t count) {
  delhier_mesh *original = mesh_with_options(options, pairs, count), *mesh = NULL;
  CHECK_OK(delhier_clone(original, &mesh));
  for (uint32_t step = 0; step < 2 * count; step++) {
    const pair target = scattered[1000 + step];
    fail_allocations_after(0);
    CHECK_OK(step < count ? TWIN(delhier_move)(mesh, step, target.x, target.y)
                          : delhier_remove(mesh, step - count));
    stop_failing_allocations();
    check_mesh(mesh);
  }
  delhier_destroy(original);
  delhier_destroy(mesh);
}

static void moving_and_removing_one_vertex_need_no_memory(void) {
  edit_without_memory(scattered, 300);
  edit_without_memory(line, RIM);
  edit_without_memory(wheel, RIM + 1);
}

static void reading(void) { starve_on_each_mesh(read_in_bulk); }

static void inserting_on_two_threads(void) {
  CHECK_OK(delhier_options_set_alpha(options, 30));
  CHECK_OK(delhier_options_set_threads(options, 2));
  CHECK(starve(scattered, 0, insert_all) > 0);
}

int main(void) {
  fill_randomly(scattered, MOST_POINTS, 100000);
  /* Vertex 0 of the wheel is joined to all the others, and the line is left by any new point. */
  wheel[0] = (pair){1, 20000};
  for (int i = 0; i < RIM; i++) line[i] = wheel[i + 1] = (pair){i - RIM / 2, 0};
  options = new_options(DELHIER_METHOD_AUTO);
  CHECK_OK(delhier_options_set_alpha(options, 3)); /* so that edits reach the upper levels */

  RUN(making_meshes);
  RUN(inserting);
  RUN(removing_a_batch);
  RUN(moving_and_removing_one_vertex_need_no_memory);
  RUN(reading);
  RUN(inserting_on_two_threads);
  delhier_options_destroy(options);
  return 0;
}
