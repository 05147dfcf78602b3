/* What every query promises about the caller's arrays. */
#include <string.h>

#include "questions.h"
#include "refusals.h"

static delhier_mesh* mesh;

static int is_all_zeros(const void* memory, size_t size) {
  const char* bytes = memory;
  return size == 0 || (bytes[0] == 0 && memcmp(bytes, bytes + 1, size - 1) == 0);
}

static void check_short_buffers(const question* asked) {
  reply room = new_reply();
  size_t needed = 0;
  CHECK_EQUAL(asked->ask(mesh, (reply){NULL, 0, &needed, NULL}), DELHIER_ERROR_SHORT_BUFFER);
  CHECK(needed > 1 && needed < room.capacity);

  room.capacity = needed - 1;
  CHECK_EQUAL(asked->ask(mesh, room), DELHIER_ERROR_SHORT_BUFFER);
  CHECK_EQUAL(*room.count, needed);
  CHECK(is_all_zeros(room.items, needed * asked->item_size));
  CHECK(is_all_zeros(room.offsets, VERTEX_LIMIT * sizeof(size_t)));

  /* Exact room is enough, and the count may be declined. */
  char* beyond = (char*)room.items + needed * asked->item_size;
  *beyond = 'x';
  CHECK_OK(asked->ask(mesh, (reply){room.items, needed, NULL, room.offsets}));
  CHECK(*beyond == 'x' && !is_all_zeros(room.items, needed * asked->item_size));
  free_reply(room);
}

static void a_short_buffer_gets_the_size_and_nothing_else(void) {
  for (size_t i = 0; i < QUESTION_COUNT; i++) {
    announce(QUESTIONS[i].name);
    if (QUESTIONS[i].shape != FIXED_LENGTH) check_short_buffers(&QUESTIONS[i]);
  }
}

static void null_is_refused_where_something_is_needed(void) {
  const reply room = new_reply();
  const reply no_items = {NULL, room.capacity, room.count, room.offsets};
  const reply no_offsets = {room.items, room.capacity, room.count, NULL};
  for (size_t i = 0; i < QUESTION_COUNT; i++) {
    const question* asked = &QUESTIONS[i];
    announce(asked->name);
    CHECK_EQUAL(asked->ask(NULL, room), DELHIER_ERROR_NULL_ARGUMENT);
    CHECK_REFUSED(mesh, asked->ask(mesh, no_items), DELHIER_ERROR_NULL_ARGUMENT);
    if (asked->shape != MANY_LISTS) continue;
    CHECK_REFUSED(mesh, asked->ask(mesh, no_offsets), DELHIER_ERROR_NULL_ARGUMENT);
  }
  free_reply(room);
}

static void an_empty_batch_has_one_offset(void) {
  size_t offsets[2] = {9, 9}, total = 9;
  CHECK_OK(TWIN(delhier_within_radius_many)(mesh, NULL, NULL, 0, 0, 5, offsets, NULL, 0, &total));
  CHECK(offsets[0] == 0 && offsets[1] == 9 && total == 0);
  CHECK_OK(TWIN(delhier_k_nearest_many)(mesh, NULL, NULL, 0, 0, 3, NULL));
}

static void sizes_that_overflow_are_refused(void) {
  uint32_t ids[4];
  CHECK_EQUAL(TWIN(delhier_k_nearest_many)(mesh, PAIRS(FAN, 2), SIZE_MAX / 2 + 1, ids),
              DELHIER_ERROR_BAD_ARRAY);
  CHECK_EQUAL(TWIN(delhier_k_nearest_many)(mesh, &FAN[0].x, &FAN[0].y, 1, 2, 1, ids),
              DELHIER_ERROR_BAD_ARRAY);
}

int main(void) {
  prepare_questions(50);
  mesh = mesh_for_questions(NULL, 200);
  RUN(a_short_buffer_gets_the_size_and_nothing_else);
  RUN(null_is_refused_where_something_is_needed);
  RUN(an_empty_batch_has_one_offset);
  RUN(sizes_that_overflow_are_refused);
  delhier_destroy(mesh);
  return 0;
}
