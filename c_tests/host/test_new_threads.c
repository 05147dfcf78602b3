/* The library's threads take none of the host's signals, and are as many as its quota allows. The
   process is shown eight cores, and control groups made of pipes. */
#define _GNU_SOURCE
#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

#include "harness.h"
#include "workload.h"

static const char* cpu_max;
static long started;

typedef struct start {
  void* (*function)(void*);
  void* argument;
} start;

static void* check_mask_and_run(void* data) {
  const start own = *(start*)data;
  sigset_t mask;
  CHECK_EQUAL(pthread_sigmask(SIG_BLOCK, NULL, &mask), 0);
  CHECK(sigismember(&mask, SIGINT) && sigismember(&mask, SIGALRM) && sigismember(&mask, SIGRTMIN));
  CHECK(!sigismember(&mask, SIGSEGV));
  return own.function(own.argument);
}

int __real_pthread_create(pthread_t*, const pthread_attr_t*, void* (*)(void*), void*);

int __wrap_pthread_create(pthread_t* thread, const pthread_attr_t* attributes,
                          void* (*function)(void*), void* argument) {
  static start starts[1000];
  const long place = __atomic_fetch_add(&started, 1, __ATOMIC_SEQ_CST);
  CHECK(place < 1000);
  starts[place] = (start){function, argument};
  return __real_pthread_create(thread, attributes, check_mask_and_run, &starts[place]);
}

int __wrap_sched_getaffinity(pid_t process, size_t size, cpu_set_t* cores) {
  CHECK(process == 0 && size == sizeof *cores);
  for (int core = 0; core < 8; core++) CPU_SET(core, cores);
  return 0;
}

int __wrap_open(const char* path, int flags, ...) {
  const char* text = !strcmp(path, "/proc/self/cgroup")            ? "0::/pod/job\n"
                     : !strcmp(path, "/sys/fs/cgroup/pod/cpu.max") ? cpu_max
                                                                   : NULL;
  int ends[2];
  (void)flags;
  if (!text) return -1;
  CHECK(!pipe(ends) && write(ends[1], text, strlen(text)) > 0 && !close(ends[1]));
  return ends[0];
}

/* How many threads a batch starts. */
static long threads_for(uint32_t threads, const char* quota) {
  enum { COUNT = 40000 };
  static int32_t xy[2 * COUNT];
  delhier_options* options;
  delhier_mesh* mesh;
  for (int i = 0; i < COUNT; i++) xy[2 * i] = i % 200, xy[2 * i + 1] = i / 200;
  cpu_max = quota;
  started = 0;
  CHECK(!delhier_options_create(&options) && !delhier_options_set_threads(options, threads));
  CHECK(!delhier_create_i32(options, &mesh));
  CHECK(!delhier_insert_many_i32(mesh, xy, xy + 1, 8, COUNT, NULL));
  delhier_destroy(mesh);
  delhier_options_destroy(options);
  return started;
}

static void all_cores_means_those_of_the_quota(void) {
  const char *unlimited = "max 100000\n", *half = "50000 100000\n";
  CHECK_EQUAL(threads_for(0, half), 0);
  CHECK_EQUAL(threads_for(0, "300000 100000\n"), threads_for(3, unlimited));
  CHECK_EQUAL(threads_for(0, unlimited), threads_for(8, half));
  CHECK(threads_for(8, half) > threads_for(3, half));
}

static void the_hosts_mask_and_handlers_stay_as_they_were(void) {
  static struct sigaction before[32], after[32];
  sigset_t mask;
  uint64_t hash;
  CHECK(!sigemptyset(&mask) && !sigaddset(&mask, SIGUSR1));
  CHECK_EQUAL(pthread_sigmask(SIG_SETMASK, &mask, NULL), 0);
  for (int number = 1; number < 32; number++) CHECK(!sigaction(number, NULL, &before[number]));
  started = 0;
  CHECK_EQUAL(run_workload((workload){0, 4, 0, 20000, 0, 0}, &hash), DELHIER_OK);
  CHECK(started > 0 && !pthread_sigmask(SIG_BLOCK, NULL, &mask));
  for (int number = 1; number < 32; number++) {
    CHECK(!sigaction(number, NULL, &after[number]));
    CHECK(after[number].sa_handler == before[number].sa_handler);
    CHECK_EQUAL(sigismember(&mask, number), number == SIGUSR1);
  }
}

int main(void) {
  RUN(all_cores_means_those_of_the_quota);
  RUN(the_hosts_mask_and_handlers_stay_as_they_were);
  return 0;
}
