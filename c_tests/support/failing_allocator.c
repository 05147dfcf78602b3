#include "failing_allocator.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>

void* __real_malloc(size_t size);
void* __real_calloc(size_t count, size_t size);
void* __real_realloc(void* block, size_t size);
int __real_posix_memalign(void** block, size_t alignment, size_t size);
void __real_free(void* block);

/* Changed atomically, as the library's threads allocate too. */
static long allowance = LONG_MAX, live;
static size_t requested;

static int fails_once;

static int may_allocate(size_t size) {
  __atomic_add_fetch(&requested, size, __ATOMIC_RELAXED);
  const long left = __atomic_sub_fetch(&allowance, 1, __ATOMIC_RELAXED);
  return fails_once ? left != -1 : left >= 0;
}

static void* counted(void* block) {
  __atomic_add_fetch(&live, block != NULL, __ATOMIC_RELAXED);
  return block;
}

void fail_allocations_after(long count) {
  fails_once = getenv("DELHIER_FAIL_ONCE") != NULL;
  allowance = count;
}

int stop_failing_allocations(void) {
  return __atomic_exchange_n(&allowance, LONG_MAX, __ATOMIC_RELAXED) < 0;
}

long live_allocations(void) { return live; }

size_t requested_bytes(void) { return requested; }

void* __wrap_malloc(size_t size) {
  return may_allocate(size) ? counted(__real_malloc(size)) : NULL;
}

void* __wrap_calloc(size_t count, size_t size) {
  return may_allocate(count * size) ? counted(__real_calloc(count, size)) : NULL;
}

void* __wrap_realloc(void* block, size_t size) {
  if (block == NULL) return __wrap_malloc(size);
  return may_allocate(size) ? __real_realloc(block, size) : NULL;
}

int __wrap_posix_memalign(void** block, size_t alignment, size_t size) {
  const int error = may_allocate(size) ? __real_posix_memalign(block, alignment, size) : ENOMEM;
  if (error == 0) counted(*block);
  return error;
}

void __wrap_free(void* block) {
  __atomic_sub_fetch(&live, block != NULL, __ATOMIC_RELAXED);
  __real_free(block);
}
