/* A real limit on the address space, raised step by step until the work fits. */
#define _GNU_SOURCE
#include <malloc.h>
#include <stdio.h>
#include <sys/resource.h>
#include <unistd.h>

#include "harness.h"
#include "workload.h"

static rlim_t bytes_mapped(void) {
  unsigned long pages;
  FILE* file = fopen("/proc/self/statm", "r");
  CHECK(file && fscanf(file, "%lu", &pages) == 1 && !fclose(file));
  return pages * (rlim_t)sysconf(_SC_PAGESIZE);
}

static void raise_limit_until_it_fits(uint32_t threads, size_t count, rlim_t step) {
  const workload settings = {0, threads, 0, count, 0, 0};
  uint64_t expected, hash;
  struct rlimit original;
  CHECK_EQUAL(getrlimit(RLIMIT_AS, &original), 0);
  CHECK_EQUAL(run_workload((workload){0, 1, 0, count, 0, 0}, &expected), DELHIER_OK);
  int refusals = 0;
  for (rlim_t room = 0;; room += step, refusals++) {
    malloc_trim(0);
    const struct rlimit limit = {bytes_mapped() + room, original.rlim_max};
    CHECK_EQUAL(setrlimit(RLIMIT_AS, &limit), 0);
    const delhier_status status = run_workload(settings, &hash);
    CHECK_EQUAL(setrlimit(RLIMIT_AS, &original), 0);
    if (status == DELHIER_OK) break;
    CHECK_EQUAL(status, DELHIER_ERROR_OUT_OF_MEMORY);
  }
  CHECK(refusals > 10 && hash == expected);
}

static void on_one_thread(void) { raise_limit_until_it_fits(1, 20000, 150000); }

static void on_threads_with_no_room_for_their_stacks(void) {
  raise_limit_until_it_fits(4, 20000, 150000);
}

static void with_blocks_that_are_mappings_of_their_own(void) {
  raise_limit_until_it_fits(1, 90000, 2000000);
}

int main(void) {
  /* Freed blocks then go back to the system, so that each attempt starts alike. */
  mallopt(M_MMAP_THRESHOLD, 64 << 10);
  RUN(on_one_thread);
  RUN(on_threads_with_no_room_for_their_stacks);
  RUN(with_blocks_that_are_mappings_of_their_own);
  return 0;
}
