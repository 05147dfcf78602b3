// Triangle's own symbols, over delhier_triangulate. They are kept out of libdelhier, so that a
// program can link that beside the original.

#include "triangle.h"

#include <delhier.h>
#include <stdio.h>
#include <stdlib.h>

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

// The program's own, if it has one. A DLL cannot look back into its program.
#ifdef _WIN32
static int (*const triunsuitable)(REAL*, REAL*, REAL*, REAL) = NULL;
#else
__attribute__((weak)) int triunsuitable(REAL* a, REAL* b, REAL* c, REAL area);
#endif

static THREAD_LOCAL delhier_status last_status;

// The corners are copies, so the lost const does no harm.
static int ask_program(void* user, const REAL* a, const REAL* b, const REAL* c, REAL area) {
  (void)user;
  return triunsuitable((REAL*)a, (REAL*)b, (REAL*)c, area);
}

void triangulate(char* switches, struct triangulateio* in, struct triangulateio* out,
                 struct triangulateio* vorout) {
  char message[1024];
  last_status = delhier_triangulate(switches, in, out, vorout, triunsuitable ? ask_program : NULL,
                                    NULL, message, sizeof message);
  if (last_status == DELHIER_OK) {
    if (*message) fputs(message, stdout);
    return;
  }
  fprintf(stderr, "triangulate: Error: %s\n", message);
  if (out) {
    out->numberofpoints = out->numberofpointattributes = 0;
    out->numberoftriangles = out->numberofcorners = out->numberoftriangleattributes = 0;
    out->numberofsegments = out->numberofedges = 0;
  }
  if (vorout) vorout->numberofpoints = vorout->numberofpointattributes = vorout->numberofedges = 0;
}

void trifree(void* memory) { free(memory); }

unsigned int delhier_triangle_status(void) { return last_status; }
