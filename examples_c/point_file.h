/* Reads the points of a text file. */
#ifndef POINT_FILE_H
#define POINT_FILE_H

#include <stddef.h>

typedef struct point_list {
  double* xy; /* x0 y0 x1 y1 ...; the caller frees it */
  size_t count;
} point_list;

/* A name that ends in .poly or .node means Triangle's format, of which only the points are read.
   Any other file holds one "x y" a line. Numbers are parted by blanks, a comma or a semicolon, and
   # starts a comment. Returns 1, or 0 after naming the line and its fault on standard error. */
int read_point_file(const char* path, point_list* points);

#endif
