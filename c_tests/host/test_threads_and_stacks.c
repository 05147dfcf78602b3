/* Small stacks, many threads, and threads that cannot be started. */
#define _GNU_SOURCE
#include <errno.h>
#include <pthread.h>
#include <sys/mman.h>

#include "harness.h"
#include "workload.h"

static long starts_left = 1000000;

int __real_pthread_create(pthread_t*, const pthread_attr_t*, void* (*)(void*), void*);

int __wrap_pthread_create(pthread_t* thread, const pthread_attr_t* attributes,
                          void* (*start)(void*), void* argument) {
  if (__atomic_sub_fetch(&starts_left, 1, __ATOMIC_RELAXED) < 0) return EAGAIN;
  return __real_pthread_create(thread, attributes, start, argument);
}

typedef struct job {
  workload settings;
  uint64_t hash;
} job;

static void* run_job(void* argument) {
  job* own = argument;
  CHECK_EQUAL(run_workload(own->settings, &own->hash), DELHIER_OK);
  return NULL;
}

static uint64_t hash_of(workload settings) {
  job own = {settings, 0};
  run_job(&own);
  return own.hash;
}

/* The extremes take the widest integers, which live on the stack. */
static void all_runs_on_a_stack_of_128_kib(void) {
  const size_t size = 128 << 10, guard = 1 << 20;
  char* block = mmap(NULL, guard + size, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  CHECK(block != MAP_FAILED && mprotect(block + guard, size, PROT_READ | PROT_WRITE) == 0);
  pthread_attr_t attributes;
  CHECK(!pthread_attr_init(&attributes) &&
        !pthread_attr_setstack(&attributes, block + guard, size));
  job jobs[] = {{{0, 1, 0, 300, 0, 1}, 0}, {{0, 4, 0, 20000, 0, 0}, 0}};
  for (size_t i = 0; i < LENGTH(jobs); i++) {
    pthread_t thread;
    CHECK(!pthread_create(&thread, &attributes, run_job, &jobs[i]) && !pthread_join(thread, NULL));
    CHECK(jobs[i].hash == hash_of(jobs[i].settings));
  }
  CHECK(!pthread_attr_destroy(&attributes) && !munmap(block, guard + size));
}

static void many_meshes_on_many_threads_give_the_answers_of_one(void) {
  job jobs[12];
  pthread_t threads[LENGTH(jobs)];
  for (uint32_t i = 0; i < LENGTH(jobs); i++) {
    jobs[i].settings = (workload){i % 5, 1, i, 1000 + 100 * i, 0, 0};
    CHECK_EQUAL(pthread_create(&threads[i], NULL, run_job, &jobs[i]), 0);
  }
  for (size_t i = 0; i < LENGTH(jobs); i++) {
    CHECK_EQUAL(pthread_join(threads[i], NULL), 0);
    CHECK(jobs[i].hash == hash_of(jobs[i].settings));
  }
}

static void work_is_done_without_the_threads_that_do_not_start(void) {
  const workload settings = {0, 3, 0, 13000, 0, 0};
  const uint64_t expected = hash_of((workload){0, 1, 0, 13000, 0, 0});
  long allowed = 0;
  do {
    starts_left = allowed++;
    CHECK(hash_of(settings) == expected);
  } while (starts_left < 0);
  CHECK(allowed > 3);
}

int main(void) {
  RUN(all_runs_on_a_stack_of_128_kib);
  RUN(many_meshes_on_many_threads_give_the_answers_of_one);
  RUN(work_is_done_without_the_threads_that_do_not_start);
  return 0;
}
