/* Reads the points of a text file, or a whole outline. */
#ifndef POINT_FILE_H
#define POINT_FILE_H

#include <stddef.h>
#include <stdint.h>

typedef struct point_list {
  double* xy; /* x0 y0 x1 y1 ...; the caller frees it */
  size_t count;
} point_list;

/* A name that ends in .poly or .node means Triangle's format, of which only the points are read.
   Any other file holds one "x y" a line. Numbers are parted by blanks, a comma or a semicolon, and
   # starts a comment. Returns 1, or 0 after naming the line and its fault on standard error. */
int read_point_file(const char* path, point_list* points);

typedef struct outline {
  point_list points;
  uint32_t* ends; /* two indices into `points` for each segment */
  size_t segment_count;
  point_list holes;
} outline;

/* Reads a file of any name in Triangle's .poly format, numbered from 0 or 1. Attributes, markers
   and regions are passed over. Returns as read_point_file does. */
int read_outline_file(const char* path, outline* shape);
void free_outline(outline* shape);

#endif
