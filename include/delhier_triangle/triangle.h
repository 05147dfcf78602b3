/*
 * The interface of the mesh generator Triangle, served by delhier.  MIT OR Apache-2.0.
 *
 * Link -ldelhier_triangle if REAL is double, and -ldelhier_triangle_float if it is float.
 * docs/triangle.md lists the switches, and all that differs from the original.
 */

#ifndef DELHIER_TRIANGLE_H
#define DELHIER_TRIANGLE_H

/* A typedef, so that an includer's own typedef to another type is an error and not garbage. */
#ifndef REAL
#ifdef SINGLE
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
 */
void triangulate(char *switches, struct triangulateio *in, struct triangulateio *out,
                 struct triangulateio *vorout);

/* The same as free. */
#if defined(ANSI_DECLARATORS) && defined(VOID)
void trifree(VOID *memory);
#else
void trifree(void *memory);
#endif

/* The outcome of this thread's last triangulate: 0, or a DELHIER_ERROR of <delhier.h>. */
unsigned int delhier_triangle_status(void);

/*
 * For the switch u, define this in your program; not 0 has the triangle split. Each corner is x, y
 * and its attributes. It is declared for C++ alone, where a definition needs the linkage of C.
 */
#ifdef __cplusplus
int triunsuitable(REAL *a, REAL *b, REAL *c, REAL area);
}
#endif

#endif
