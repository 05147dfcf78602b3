/* A plug-in, as a Python extension is one. It hides all that it does not mark.

   LIMIT          It defines triunsuitable, with this largest area.
   OWN_HEADER     It has the header of a fork, and exports triunsuitable itself.
   JUMPS          The call is the last thing that it does, so that a compiler can make it a jump.
   CALLS_NOTHING  It leaves mesh() to a library that it is linked to. */
#ifdef _WIN32
#define EXPORT __declspec(dllexport)
#else
#define EXPORT __attribute__((visibility("default")))
#endif

#ifdef OWN_HEADER
struct triangulateio;
void triangulate(char*, struct triangulateio*, struct triangulateio*, struct triangulateio*);
#ifdef LIMIT
EXPORT int triunsuitable(double*, double*, double*, double);
#endif
#else
#include "triangle.h"
#endif

#ifdef LIMIT
int triunsuitable(double* a, double* b, double* c, double area) {
  return a && b && c && area > LIMIT;
}
#endif

#ifndef CALLS_NOTHING
volatile int calls;

EXPORT void mesh(struct triangulateio* in, struct triangulateio* out) {
  static char switches[] = "pzQu";
  triangulate(switches, in, out, 0);
#ifndef JUMPS
  calls++;
#endif
}
#endif
