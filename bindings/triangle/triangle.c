// Triangle's own symbols, over delhier_triangulate. They are kept out of libdelhier, so that a
// program can link that beside the original.

#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#define DELHIER_TRIANGLE_IMPLEMENTATION

// Elsewhere a caller may ignore a result, but WebAssembly checks the type of each call, and most
// callers declare void.
#ifdef __wasm__
#define RESULT void
#define RETURN
#else
#define DELHIER_TRIANGLE_RETURNS_STATUS
#define RESULT int
#define RETURN return
#endif

#include "triangle.h"

#include <delhier.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "unsuitable.h"

#ifdef SINGLE
#define delhier_triangulate delhier_triangulate_f32
#else
#define delhier_triangulate delhier_triangulate_f64
#endif

#ifdef _MSC_VER
#define THREAD_LOCAL __declspec(thread)
#else
#define THREAD_LOCAL _Thread_local
#endif

typedef struct triangulateio io;

static THREAD_LOCAL delhier_status last_status;
static THREAD_LOCAL unsuitable_function offered;

// The corners are copies, so the lost const does no harm.
static int ask_program(void* user, const REAL* a, const REAL* b, const REAL* c, REAL area) {
  return (*(unsuitable_function*)user)((REAL*)a, (REAL*)b, (REAL*)c, area);
}

static int fail(delhier_status status, const char* cause, io* out, io* vorout) {
  fprintf(stderr, "triangulate: Error: %s\n", cause);
  if (out) {
    out->numberofpoints = out->numberofpointattributes = 0;
    out->numberoftriangles = out->numberofcorners = out->numberoftriangleattributes = 0;
    out->numberofsegments = out->numberofedges = 0;
  }
  if (vorout) vorout->numberofpoints = vorout->numberofpointattributes = vorout->numberofedges = 0;
  offered = NULL;
  return (int)(last_status = status);
}

// `caller` is an address in the code that called the library.
static int run(const char* switches, io* in, io* out, io* vorout, void* caller) {
  const int asks = switches && strchr(switches, 'u');
  unsuitable_function test = asks ? find_unsuitable(offered, caller) : NULL;
  offered = NULL;
  char message[1024];
  const delhier_status status = delhier_triangulate(
      switches, in, out, vorout, test ? ask_program : NULL, &test, message, sizeof message);
  if (status != DELHIER_OK) return fail(status, message, out, vorout);

  // The first line then says so, even under Q, when stdout may be the program's data.
  const size_t warning = asks && !test ? strcspn(message, "\n") + 1 : 0;
  if (warning) fprintf(stderr, "triangulate: %.*s", (int)warning, message);
  if (message[warning]) fputs(message + warning, stdout);
  return (int)(last_status = DELHIER_OK);
}

// Sets `copy` to NULL if the list is empty. Returns 0 if memory is short.
static int copy_list(const REAL* list, int count, size_t width, REAL** copy) {
  *copy = list && count > 0 ? calloc((size_t)count, width * sizeof(REAL)) : NULL;
  if (*copy) memcpy(*copy, list, (size_t)count * width * sizeof(REAL));
  return *copy || !list || count <= 0;
}

static int run_copying(const char* switches, io* in, io* out, io* vorout, void* caller) {
  const int lists_seeds = switches && in && strchr(switches, 'p') && !strchr(switches, 'P');
  if (!lists_seeds) return run(switches, in, out, vorout, caller);
  REAL *holes = NULL, *regions = NULL;
  const int is_copied = copy_list(in->holelist, in->numberofholes, 2, &holes) &&
                        copy_list(in->regionlist, in->numberofregions, 4, &regions);
  const delhier_status no_memory = DELHIER_ERROR_OUT_OF_MEMORY;
  const int status = is_copied ? run(switches, in, out, vorout, caller)
                               : fail(no_memory, delhier_status_text(no_memory), out, vorout);
  if (status == DELHIER_OK) {
    out->holelist = holes;
    out->regionlist = regions;
  } else {
    free(holes);
    free(regions);
  }
  return status;
}

RESULT triangulate(char* switches, io* in, io* out, io* vorout) {
  RETURN run(switches, in, out, vorout, CALLER);
}

// As triangulate, but the output has hole and region lists of its own.
RESULT delhier_triangle_copying(char* switches, io* in, io* out, io* vorout) {
  RETURN run_copying(switches, in, out, vorout, CALLER);
}

void trifree(void* memory) { free(memory); }

unsigned int delhier_triangle_status(void) { return last_status; }

void delhier_triangle_offer(unsuitable_function test) { offered = test; }

// For forks that are compiled as C++. Spelling out the names spares the build a C++ compiler;
// MSVC has no way to, and takes cxx_linkage.cpp.
#ifndef _MSC_VER
#define QUOTED(text) #text
#define EXPANDED(macro) QUOTED(macro)
#define SYMBOL(name) EXPANDED(__USER_LABEL_PREFIX__) name
#define MESHER(function, runner, name)                            \
  RESULT function(char*, io*, io*, io*) __asm__(SYMBOL(name));    \
  RESULT function(char* switches, io* in, io* out, io* vorout) {  \
    RETURN runner(switches, in, out, vorout, CALLER);             \
  }
#define RELEASER(function, name)               \
  void function(void*) __asm__(SYMBOL(name)); \
  void function(void* memory) { free(memory); }

MESHER(cxx_triangulate, run, "_Z11triangulatePcP13triangulateioS1_S1_")
MESHER(cxx_triangulate_const, run, "_Z11triangulatePKcP13triangulateioS2_S2_")
MESHER(cxx_copying, run_copying, "_Z24delhier_triangle_copyingPcP13triangulateioS1_S1_")
RELEASER(cxx_trifree_int, "_Z7trifreePi")
RELEASER(cxx_trifree_void, "_Z7trifreePv")
#endif
