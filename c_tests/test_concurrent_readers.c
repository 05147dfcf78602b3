/* Calls that take a const mesh give the same answers when they run at once. */
#include <pthread.h>
#include <string.h>

#include "questions.h"

enum { QUERY_COUNT = 20000, READER_COUNT = 4 };

typedef struct answers {
  delhier_location locations[QUERY_COUNT];
  uint32_t nearest[QUERY_COUNT];
  uint64_t exports;
} answers;

static pair queries[QUERY_COUNT];
static delhier_mesh* mesh;

static void* read_mesh(void* argument) {
  answers* result = argument;
  for (size_t i = 0; i < QUERY_COUNT; i++) {
    CHECK_OK(TWIN(delhier_locate)(mesh, queries[i].x, queries[i].y, &result->locations[i]));
  }
  CHECK_OK(TWIN(delhier_nearest_many)(mesh, PAIRS(queries, QUERY_COUNT), result->nearest));
  result->exports = export_hash(mesh);
  return NULL;
}

static void readers_at_once_agree_with_one_alone(void) {
  static answers alone, together[READER_COUNT];
  pthread_t readers[READER_COUNT];
  for (size_t method = 0; method < METHOD_COUNT; method++) {
    fill_randomly(queries, QUERY_COUNT, 100);
    mesh = empty_mesh(METHODS[method]);
    CHECK_OK(TWIN(delhier_insert_many)(mesh, PAIRS(queries, 3000), NULL));
    /* The readers go first, so that they would meet on anything that is built lazily. */
    for (size_t i = 0; i < READER_COUNT; i++) {
      CHECK_EQUAL(pthread_create(&readers[i], NULL, read_mesh, &together[i]), 0);
    }
    for (size_t i = 0; i < READER_COUNT; i++) CHECK_EQUAL(pthread_join(readers[i], NULL), 0);
    read_mesh(&alone);
    for (size_t i = 0; i < READER_COUNT; i++) {
      CHECK(memcmp(&together[i], &alone, sizeof alone) == 0);
    }
    delhier_destroy(mesh);
  }
}

static void* ask_every_question(void* hash) {
  *(uint64_t*)hash = answers_hash(mesh);
  return NULL;
}

static void questions_at_once_agree_with_one_alone(void) {
  pthread_t readers[READER_COUNT];
  uint64_t hashes[READER_COUNT];
  prepare_questions(3000);
  mesh = mesh_for_questions(NULL, 1000);
  for (size_t i = 0; i < READER_COUNT; i++) {
    CHECK_EQUAL(pthread_create(&readers[i], NULL, ask_every_question, &hashes[i]), 0);
  }
  for (size_t i = 0; i < READER_COUNT; i++) CHECK_EQUAL(pthread_join(readers[i], NULL), 0);
  const uint64_t alone = answers_hash(mesh);
  for (size_t i = 0; i < READER_COUNT; i++) CHECK_EQUAL(hashes[i], alone);
  delhier_destroy(mesh);
}

static void the_librarys_own_threads_change_no_answer(void) {
  delhier_options* options = new_options(DELHIER_METHOD_AUTO);
  uint64_t hashes[2];
  prepare_questions(BATCH_LIMIT);
  for (uint32_t i = 0; i < 2; i++) {
    CHECK_OK(delhier_options_set_threads(options, i == 0 ? 1 : 3));
    mesh = mesh_for_questions(options, VERTEX_LIMIT);
    hashes[i] = answers_hash(mesh);
    delhier_destroy(mesh);
  }
  CHECK_EQUAL(hashes[1], hashes[0]);
  delhier_options_destroy(options);
}

int main(void) {
  RUN(readers_at_once_agree_with_one_alone);
  RUN(questions_at_once_agree_with_one_alone);
  RUN(the_librarys_own_threads_change_no_answer);
  return 0;
}
