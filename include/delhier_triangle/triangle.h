/*
 * The interface of the mesh generator Triangle, served by delhier.  MIT OR Apache-2.0.
 *
 * Link -ldelhier_triangle if REAL is double, and -ldelhier_triangle_float if it is float.
 * docs/triangle.md lists the switches, and all that differs from the original.
 */

#ifndef DELHIER_TRIANGLE_H
#define DELHIER_TRIANGLE_H

/*
 * R has a REAL() of its own. After R's headers, or if TRIREAL names the type, the name REAL is left
 * alone. Otherwise it is a typedef, so that an includer's own typedef to another type is an error
 * and not garbage.
 */
#ifndef REAL
#if defined(TRIREAL) || defined(R_INTERNALS_H_)
#define DELHIER_TRIANGLE_BORROWS_REAL
#if defined(TRIREAL)
#define REAL TRIREAL
#elif defined(SINGLE)
#define REAL float
#else
#define REAL double
#endif
#elif defined(SINGLE)
typedef float REAL;
#else
typedef double REAL;
#endif
#endif

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Only fields that the switches call for are touched, so the others may be uninitialised. An
 * output array is allocated with malloc if its pointer is NULL, and is otherwise written in place.
 * Numbers count from 1, or from 0 with the switch z; -1 is none.
 */
struct triangulateio {
  REAL *pointlist;          /* x and y of each vertex */
  REAL *pointattributelist; /* numberofpointattributes for each vertex */
  int *pointmarkerlist;     /* one for each vertex; on input, NULL is all zeros */
  int numberofpoints;
  int numberofpointattributes;

  int *trianglelist;           /* numberofcorners vertices for each triangle, counterclockwise */
  REAL *triangleattributelist; /* numberoftriangleattributes for each triangle */
  REAL *trianglearealist;      /* input only: a limit for each triangle */
  int *neighborlist;           /* output only: the triangle that faces each corner */
  int numberoftriangles;
  int numberofcorners;
  int numberoftriangleattributes;

  int *segmentlist;       /* two vertices for each segment */
  int *segmentmarkerlist; /* one for each segment; on input, NULL is all zeros */
  int numberofsegments;

  REAL *holelist; /* x and y of a point in each hole; the output shares the input's array */
  int numberofholes;

  REAL *regionlist; /* x, y, attribute and area limit of each region; shared likewise */
  int numberofregions;

  int *edgelist;       /* output only: two vertices for each edge */
  int *edgemarkerlist; /* output only: one for each edge */
  REAL *normlist;      /* Voronoi output only: x and y of the direction of each ray */
  int numberofedges;
};

/*
 * Meshes `in` into `out`, and with the switch v its dual into `vorout`, which may otherwise be
 * NULL. Any number of threads may call it at once. On failure it sets the counts of `out` and
 * `vorout` to 0, leaves their pointers alone, and prints the cause on stderr.
 *
 * It returns what delhier_triangle_status() would. The original's type is void, and programs keep
 * pointers of that type, so the result shows only with DELHIER_TRIANGLE_RETURNS_STATUS defined.
 */
#ifdef DELHIER_TRIANGLE_RETURNS_STATUS
int triangulate(char *switches, struct triangulateio *in, struct triangulateio *out,
                struct triangulateio *vorout);
#else
void triangulate(char *switches, struct triangulateio *in, struct triangulateio *out,
                 struct triangulateio *vorout);
#endif

/* The same as free. */
#if defined(ANSI_DECLARATORS) && defined(VOID)
void trifree(VOID *memory);
#else
void trifree(void *memory);
#endif

/* The outcome of this thread's last triangulate: 0, or a DELHIER_ERROR of <delhier.h>. */
unsigned int delhier_triangle_status(void);

/*
 * For the switch u, define this in your program or plug-in; not 0 has the triangle split. Each
 * corner is x, y and its attributes. In C++ the declaration gives it the linkage of C.
 */
#if defined(__cplusplus) && !defined(_MSC_VER) && !defined(__APPLE__)
int triunsuitable(REAL *a, REAL *b, REAL *c, REAL area);
#endif

/* The rest lets the library find that function, whatever your build hides. */

#if defined(_MSC_VER)
__declspec(dllexport) int triunsuitable(REAL *a, REAL *b, REAL *c, REAL area);
#elif defined(__APPLE__)
__attribute__((visibility("default"))) int triunsuitable(REAL *a, REAL *b, REAL *c, REAL area);
#elif defined(__GNUC__) && !defined(__wasm__) && !defined(DELHIER_TRIANGLE_IMPLEMENTATION)
#pragma GCC system_header

/* NULL unless the program defines it. It is read from data, since a DLL's code cannot reach 0. */
static int delhier_triangle_weak_test(REAL *, REAL *, REAL *, REAL)
    __attribute__((weakref("triunsuitable")));
__attribute__((unused)) static int (*volatile delhier_triangle_own_test)(
    REAL *, REAL *, REAL *, REAL) = delhier_triangle_weak_test;

/* Names the function for this thread's next call. Weak, so that the original still links. */
#ifdef __ELF__
__attribute__((weak, visibility("default")))
#endif
void delhier_triangle_offer(int (*)(REAL *, REAL *, REAL *, REAL));

#ifdef DELHIER_TRIANGLE_RETURNS_STATUS
#define DELHIER_TRIANGLE_RESULT int
#else
#define DELHIER_TRIANGLE_RESULT void
#endif

/* This body is only ever inlined. The address of triangulate is still that of the library's. */
extern __inline__ __attribute__((gnu_inline, always_inline)) DELHIER_TRIANGLE_RESULT
triangulate(char *switches, struct triangulateio *in, struct triangulateio *out,
            struct triangulateio *vorout) {
  __typeof__(triangulate) *volatile delhier_library = triangulate;
  if (delhier_triangle_offer) delhier_triangle_offer(delhier_triangle_own_test);
  return delhier_library(switches, in, out, vorout);
}

#undef DELHIER_TRIANGLE_RESULT
#endif

/* MeshPy's name for a corner. Other programs have their own use for it, so it needs this macro. */
#ifdef EXTERNAL_TEST
typedef REAL *vertex;
#endif

#ifdef __cplusplus
}
#endif

#ifdef DELHIER_TRIANGLE_BORROWS_REAL
#undef REAL
#endif

#endif
