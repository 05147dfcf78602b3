/* Queries, and edits that are tracked, when memory runs out. */
#include <string.h>

#include "failing_allocator.h"
#include "questions.h"
#include "starvation.h"

enum { VERTEX_COUNT = 100 };

/* Returns the number of refusals. */
static int starve_question(const delhier_mesh* mesh, const question* asked) {
  int refusals = 0;
  const reply reference = new_reply();
  CHECK_OK(asked->ask(mesh, reference));
  for (long allowed = 0, has_failed = 1; has_failed; allowed++) {
    const reply room = new_reply();
    const long live_before = live_allocations();
    fail_allocations_after(allowed);
    const delhier_status status = asked->ask(mesh, room);
    has_failed = stop_failing_allocations();
    CHECK_EQUAL(live_allocations(), live_before);
    if (status != DELHIER_OK) {
      refusals++;
      CHECK(has_failed && status == DELHIER_ERROR_OUT_OF_MEMORY);
      CHECK_OK(asked->ask(mesh, room));
    }
    CHECK_EQUAL(reply_hash(asked, room), reply_hash(asked, reference));
    free_reply(room);
  }
  free_reply(reference);
  return refusals;
}

static delhier_mesh* tracked_mesh(void) { return mesh_for_questions(NULL, VERTEX_COUNT); }

static void each_query(void) {
  delhier_mesh* mesh = tracked_mesh();
  int refusals = 0;
  for (size_t i = 0; i < QUESTION_COUNT; i++) {
    announce(QUESTIONS[i].name);
    refusals += starve_question(mesh, &QUESTIONS[i]);
  }
  CHECK(refusals >= QUESTION_COUNT);
  delhier_destroy(mesh);
}

typedef struct change_log {
  uint32_t removed[12 * VERTEX_COUNT], made[12 * VERTEX_COUNT];
} change_log;

static change_log log_of(const delhier_mesh* mesh) {
  change_log changes = {{0}, {0}};
  CHECK_OK(delhier_removed_triangles(mesh, changes.removed, 4 * VERTEX_COUNT, NULL));
  CHECK_OK(delhier_made_triangles(mesh, changes.made, 4 * VERTEX_COUNT, NULL));
  return changes;
}

static void check_log(const delhier_mesh* mesh, const change_log* expected) {
  const change_log actual = log_of(mesh);
  CHECK(memcmp(&actual, expected, sizeof actual) == 0);
}

/* A refused edit leaves the log of the edit before it. */
static void starve_edit(operation edit) {
  delhier_mesh* mesh = tracked_mesh();
  const change_log before = log_of(mesh);
  CHECK_OK(edit(mesh));
  const change_log after = log_of(mesh);
  CHECK(memcmp(&before, &after, sizeof before) != 0);
  delhier_destroy(mesh);

  for (long allowed = 0, has_failed = 1; has_failed; allowed++) {
    mesh = tracked_mesh();
    fail_allocations_after(allowed);
    const delhier_status status = edit(mesh);
    has_failed = stop_failing_allocations();
    if (status != DELHIER_OK) {
      check_log(mesh, &before);
      CHECK_OK(edit(mesh));
    }
    check_log(mesh, &after);
    delhier_destroy(mesh);
  }
  CHECK(starve_each_allocation(tracked_mesh, edit) > 0);
}

static delhier_status insert_far_away(delhier_mesh* mesh) {
  return TWIN(delhier_insert)(mesh, 900, 700, NULL, NULL);
}

static delhier_status insert_batch(delhier_mesh* mesh) {
  return TWIN(delhier_insert_many)(mesh, PAIRS(FAN, LENGTH(FAN)), NULL);
}

static delhier_status move_one(delhier_mesh* mesh) { return TWIN(delhier_move)(mesh, 0, 900, 7); }

static delhier_status remove_one(delhier_mesh* mesh) { return delhier_remove(mesh, 0); }

static delhier_status remove_batch(delhier_mesh* mesh) {
  return delhier_remove_many(mesh, (uint32_t[]){0, 5, 6, 7, 8, 9, 10}, 7, NULL);
}

static delhier_status insert_segment(delhier_mesh* mesh) {
  return delhier_insert_segment(mesh, 0, 5, 0, DELHIER_CROSSINGS_REFUSE, NULL, NULL);
}

static delhier_status mark_all_outside(delhier_mesh* mesh) {
  return TWIN(delhier_mark_regions)(mesh, DELHIER_FILL_ENCLOSED, NULL, NULL, 0, 0, NULL);
}

static void each_tracked_edit(void) {
  const operation edits[] = {insert_far_away, insert_batch,   move_one,        remove_one,
                             remove_batch,    insert_segment, mark_all_outside};
  for (size_t i = 0; i < LENGTH(edits); i++) starve_edit(edits[i]);
}

int main(void) {
  prepare_questions(20);
  RUN(each_query);
  RUN(each_tracked_edit);
  return 0;
}
