#define _POSIX_C_SOURCE 200809L
#include "simulation.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>

#include "harness.h"

typedef struct {
  simulated_rank* rank;
  pthread_t thread;
  const delhier_message* messages;
  size_t message_count, agreements;
} worker;

static worker* workers;
static uint32_t worker_count;
static pthread_barrier_t barrier;
/* Used in turn, so that one can be cleared while a slow thread still reads another. */
static delhier_status verdicts[3];

static delhier_status agree(void* user, delhier_status status) {
  const size_t turn = ((worker*)user)->agreements++;
  delhier_status *verdict = &verdicts[turn % 3], worst = 0;
  while (worst < status && !__atomic_compare_exchange_n(verdict, &worst, status, 0,
                                                        __ATOMIC_SEQ_CST, __ATOMIC_SEQ_CST)) {
  }
  if (user == workers) verdicts[(turn + 1) % 3] = DELHIER_OK;
  pthread_barrier_wait(&barrier);
  return *verdict;
}

/* Of its two ends, the one with more messages does this, so that it searches the shorter list. */
static void deliver(const worker* self, const delhier_message* own) {
  const worker* peer = &workers[own->peer];
  if (self->message_count + own->is_outgoing <= peer->message_count) return;
  const delhier_message *other = peer->messages, *end = other + peer->message_count;
  while (other < end && (&workers[other->peer] != self || other->is_outgoing == own->is_outgoing)) {
    other++;
  }
  CHECK(other < end && other->size == own->size && own->size > 0);
  memcpy((own->is_outgoing ? other : own)->data, (own->is_outgoing ? own : other)->data, own->size);
}

static delhier_status transfer(void* user, delhier_message* messages, size_t count) {
  worker* self = user;
  simulated_rank* rank = self->rank;
  self->messages = messages, self->message_count = count;
  CHECK(rank->transfers < MOST_TRANSFERS);
  pthread_barrier_wait(&barrier);
  for (size_t i = 0; i < count; i++) {
    deliver(self, &messages[i]);
    if (&workers[messages[i].peer] == self) continue;
    rank->bytes[rank->transfers] += messages[i].size;
    rank->messages++;
  }
  pthread_barrier_wait(&barrier);
  return ++rank->transfers == rank->failing_transfer ? DELHIER_ERROR_COMMUNICATION : DELHIER_OK;
}

static void* work(void* user) {
  simulated_rank* rank = ((worker*)user)->rank;
  const uint32_t number = (uint32_t)((worker*)user - workers);
  pthread_barrier_wait(&barrier);
  rank->status = delhier_part_triangulate_f64(number, worker_count, agree, transfer, user,
                                              rank->options, rank->xy, rank->xy + 1,
                                              2 * sizeof(double), rank->count, &rank->part);
  return NULL;
}

void simulate(simulated_rank* ranks, uint32_t count, void (*when_ready)(void)) {
  pthread_attr_t small_stack;
  pthread_attr_init(&small_stack);
  pthread_attr_setstacksize(&small_stack, 192 << 10);
  workers = calloc(worker_count = count, sizeof *workers);
  CHECK(workers != NULL && pthread_barrier_init(&barrier, NULL, count) == 0);
  memset(verdicts, 0, sizeof verdicts);
  for (uint32_t i = 0; i < count; i++) {
    workers[i].rank = &ranks[i];
    if (i > 0) CHECK(pthread_create(&workers[i].thread, &small_stack, work, &workers[i]) == 0);
  }
  if (when_ready != NULL) when_ready();
  work(workers);
  for (uint32_t i = 1; i < count; i++) pthread_join(workers[i].thread, NULL);
  pthread_barrier_destroy(&barrier);
  pthread_attr_destroy(&small_stack);
  free(workers);
}
