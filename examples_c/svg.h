/* Draws edges or triangles as an SVG picture. */
#ifndef SVG_H
#define SVG_H

#include <stdint.h>

#include "point_file.h"

/* `ends` holds two indices into `points` for each edge. Returns 1, or 0 with errno set. */
int write_svg(const char* path, const point_list* points, const uint32_t* ends, size_t edge_count);

/* The same for triangles, three indices each, colored by their size on a dark ground. */
int write_shaded_svg(const char* path, const point_list* points, const uint32_t* corners,
                     size_t triangle_count);

#endif
