/* Calls that take a const mesh give the same answers when they run at once. */
#include <pthread.h>
#include <string.h>

#include "inspection.h"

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

int main(void) {
  RUN(readers_at_once_agree_with_one_alone);
  return 0;
}
