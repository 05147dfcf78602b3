/* Seeded histories of point and segment edits, held against the checker after every step. */
#include <stdio.h>

#include "answers.h"
#include "constraints.h"

enum { STEPS = 250, HISTORIES = 10 };

typedef struct history {
  delhier_mesh* mesh;
  int32_t range;
  uint32_t crossings;
  uint32_t ends[2 * STEPS]; /* by segment id */
} history;

static long outcomes[DELHIER_ERROR_BUSY + 1];

static uint32_t pick(const delhier_mesh* mesh,
                     delhier_status (*list)(const delhier_mesh*, uint32_t*, size_t, size_t*)) {
  static uint32_t ids[STEPS * STEPS];
  size_t count;
  CHECK_OK(list(mesh, ids, LENGTH(ids), &count));
  return count == 0 ? DELHIER_NONE : ids[random_between(0, (int32_t)count - 1)];
}

static void expect_success_or(delhier_status refusal, delhier_status status) {
  if (status != DELHIER_OK) CHECK_EQUAL(status, refusal);
}

static delhier_status insert_some_segment(history* state, uint32_t from) {
  const uint32_t to = pick(state->mesh, delhier_vertices);
  uint32_t id;
  const delhier_status status =
      delhier_insert_segment(state->mesh, from, to, 0, state->crossings, &id, NULL);
  if (status != DELHIER_OK) {
    CHECK(status == DELHIER_ERROR_SEGMENTS_CROSS && state->crossings == DELHIER_CROSSINGS_REFUSE);
    return status;
  }
  CHECK(id < STEPS);
  state->ends[2 * id] = from;
  state->ends[2 * id + 1] = to;
  return status;
}

static delhier_status edit(history* state) {
  delhier_mesh* mesh = state->mesh;
  const uint32_t vertex = pick(mesh, delhier_vertices), segment = pick(mesh, delhier_segments);
  const pair place = random_pair(state->range);
  const int32_t choice = random_between(0, 9);
  delhier_status status = DELHIER_OK;
  if (choice < 2 || vertex == DELHIER_NONE) {
    insert(mesh, place);
  } else if (choice < 5) {
    status = insert_some_segment(state, vertex);
  } else if (choice < 7 && segment != DELHIER_NONE) {
    CHECK_OK(delhier_remove_segment(mesh, segment));
  } else if (choice < 9) {
    status = TWIN(delhier_move)(mesh, vertex, place.x, place.y);
    if (status != DELHIER_ERROR_OCCUPIED) expect_success_or(DELHIER_ERROR_PINNED, status);
  } else {
    expect_success_or(DELHIER_ERROR_PINNED, status = delhier_remove(mesh, vertex));
  }
  return status;
}

static void live_through(uint32_t method, int32_t range, uint32_t crossings) {
  history state = {empty_mesh(method), range, crossings, {0}};
  const tolerance allowed = crossings == DELHIER_CROSSINGS_SPLIT ? WITHIN_ROUNDING : EXACTLY;
  printf("method %u, range %d\n", (unsigned)method, (int)range);
  for (int step = 0; step < STEPS; step++) {
    const uint64_t before = export_hash(state.mesh);
    const delhier_status status = edit(&state);
    outcomes[status]++;
    if (status != DELHIER_OK) CHECK_EQUAL(export_hash(state.mesh), before);
    check_constrained_mesh(state.mesh, state.ends, STEPS, allowed);
    pair queries[3];
    fill_randomly(queries, LENGTH(queries), range);
    if (step % 5 == 0) check_queries(state.mesh, queries, LENGTH(queries));
  }
  for (uint32_t segment; (segment = pick(state.mesh, delhier_segments)) != DELHIER_NONE;) {
    CHECK_OK(delhier_remove_segment(state.mesh, segment));
  }
  check_mesh(state.mesh);
  delhier_destroy(state.mesh);
}

/* Small ranges put vertices on segments, and make segments overlap. */
static void live_through_all(uint32_t crossings) {
  const int32_t ranges[] = {2, 4, 12, DELHIER_MAX_INTEGER};
  for (size_t i = 0; i < HISTORIES; i++) {
    live_through(METHODS[i % METHOD_COUNT], ranges[i % LENGTH(ranges)], crossings);
  }
}

static void with_crossings_refused(void) {
  live_through_all(DELHIER_CROSSINGS_REFUSE);
  CHECK(outcomes[DELHIER_OK] > HISTORIES * STEPS / 2);
  CHECK(outcomes[DELHIER_ERROR_SEGMENTS_CROSS] > 0 && outcomes[DELHIER_ERROR_PINNED] > 0);
}

static void with_crossings_split(void) { live_through_all(DELHIER_CROSSINGS_SPLIT); }

int main(void) {
  RUN(with_crossings_refused);
  if (KERNEL_IS_F64) RUN(with_crossings_split);
  return 0;
}
