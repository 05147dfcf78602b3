#include "svg.h"

#include <math.h>
#include <stdio.h>

/* Positions are whole numbers up to SIDE, which keeps the file small. Viewers refuse very long
   paths, so the edges are spread over many. */
enum { SIDE = 32000, MARGIN = 320, UNITS_PER_PIXEL = 20, EDGES_PER_PATH = 2000 };

typedef struct frame {
  double low[2], high[2];
  double shrink; /* applied first, so that differences of huge coordinates stay finite */
  double span;
} frame;

static double offset(const frame* view, int axis, double value) {
  return value * view->shrink - view->low[axis] * view->shrink;
}

static frame frame_around(const point_list* points) {
  frame view = {{0, 0}, {0, 0}, 1, 0};
  for (size_t i = 0; i < 2 * points->count; i++) {
    const double value = points->xy[i];
    if (i < 2 || value < view.low[i % 2]) view.low[i % 2] = value;
    if (i < 2 || value > view.high[i % 2]) view.high[i % 2] = value;
    if (fabs(value) > 1e300) view.shrink = 0.5;
  }
  view.span = fmax(offset(&view, 0, view.high[0]), offset(&view, 1, view.high[1]));
  return view;
}

static long place(const frame* view, int axis, double value) {
  return view->span == 0 ? 0 : lround(offset(view, axis, value) / view->span * SIDE);
}

int write_svg(const char* path, const point_list* points, const uint32_t* ends, size_t edge_count) {
  FILE* file = fopen(path, "w");
  if (file == NULL) return 0;
  const frame view = frame_around(points);
  const long width = place(&view, 0, view.high[0]) + 2 * MARGIN;
  const long height = place(&view, 1, view.high[1]) + 2 * MARGIN;
  const double stroke = fmin(40, fmax(3, 2000 / sqrt((double)edge_count + 1)));

  fprintf(
      file,
      "<svg xmlns='http://www.w3.org/2000/svg' width='%ld' height='%ld' viewBox='0 0 %ld %ld'>\n"
      "<rect width='100%%' height='100%%' fill='white'/>\n"
      "<g transform='translate(%d %ld) scale(1 -1)' stroke='#14365c' stroke-width='%.1f'"
      " fill='none'>\n<path d='",
      width / UNITS_PER_PIXEL, height / UNITS_PER_PIXEL, width, height, MARGIN, height - MARGIN,
      stroke);
  for (size_t edge = 0; edge < edge_count; edge++) {
    const double* from = &points->xy[2 * (size_t)ends[2 * edge]];
    const double* to = &points->xy[2 * (size_t)ends[2 * edge + 1]];
    const long x = place(&view, 0, from[0]), y = place(&view, 1, from[1]);
    if (edge > 0 && edge % EDGES_PER_PATH == 0) fputs("'/>\n<path d='", file);
    fprintf(file, "M%ld %ldl%ld %ld", x, y, place(&view, 0, to[0]) - x, place(&view, 1, to[1]) - y);
  }
  fputs("'/>\n</g>\n</svg>\n", file);

  const int is_written = !ferror(file);
  return fclose(file) == 0 && is_written;
}
