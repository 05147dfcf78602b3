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

/* Writes the ground, and opens a group in which y points up. */
static FILE* begin_picture(const char* path, const frame* view, const char* ground) {
  FILE* file = fopen(path, "w");
  if (file == NULL) return NULL;
  const long width = place(view, 0, view->high[0]) + 2 * MARGIN;
  const long height = place(view, 1, view->high[1]) + 2 * MARGIN;
  fprintf(
      file,
      "<svg xmlns='http://www.w3.org/2000/svg' width='%ld' height='%ld' viewBox='0 0 %ld %ld'>\n"
      "<rect width='100%%' height='100%%' fill='%s'/>\n"
      "<g transform='translate(%d %ld) scale(1 -1)'>\n",
      width / UNITS_PER_PIXEL, height / UNITS_PER_PIXEL, width, height, ground, MARGIN,
      height - MARGIN);
  return file;
}

/* Closes the drawing's own group too. */
static int end_picture(FILE* file) {
  fputs("</g>\n</g>\n</svg>\n", file);
  const int is_written = !ferror(file);
  return fclose(file) == 0 && is_written;
}

int write_svg(const char* path, const point_list* points, const uint32_t* ends, size_t edge_count) {
  const frame view = frame_around(points);
  FILE* file = begin_picture(path, &view, "white");
  if (file == NULL) return 0;
  const double stroke = fmin(40, fmax(3, 2000 / sqrt((double)edge_count + 1)));
  fprintf(file, "<g stroke='#14365c' stroke-width='%.1f' fill='none'>\n<path d='", stroke);
  for (size_t edge = 0; edge < edge_count; edge++) {
    const double* from = &points->xy[2 * (size_t)ends[2 * edge]];
    const double* to = &points->xy[2 * (size_t)ends[2 * edge + 1]];
    const long x = place(&view, 0, from[0]), y = place(&view, 1, from[1]);
    if (edge > 0 && edge % EDGES_PER_PATH == 0) fputs("'/>\n<path d='", file);
    fprintf(file, "M%ld %ldl%ld %ld", x, y, place(&view, 0, to[0]) - x, place(&view, 1, to[1]) - y);
  }
  fputs("'/>\n", file);
  return end_picture(file);
}

/* From sand for triangles of about a pixel to deep green for the largest. */
static const char* color_for(double area) {
  static const char* const COLORS[] = {"#fbe9b7", "#f3dc96", "#d9d582", "#aeca7c", "#7fbb7d",
                                       "#55a880", "#389280", "#287a79", "#21636d"};
  const size_t last = sizeof COLORS / sizeof *COLORS - 1;
  const double step = 0.8 * log2(fmax(1, area / (UNITS_PER_PIXEL * UNITS_PER_PIXEL)));
  return COLORS[(size_t)fmin(step, (double)last)];
}

int write_shaded_svg(const char* path, const point_list* points, const uint32_t* corners,
                     size_t triangle_count) {
  const frame view = frame_around(points);
  FILE* file = begin_picture(path, &view, "#0d2137");
  if (file == NULL) return 0;
  fputs("<g stroke='#0d2137' stroke-linejoin='round'>\n", file);
  for (size_t row = 0; row < triangle_count; row++) {
    long x[3], y[3];
    for (size_t k = 0; k < 3; k++) {
      const double* xy = &points->xy[2 * (size_t)corners[3 * row + k]];
      x[k] = place(&view, 0, xy[0]);
      y[k] = place(&view, 1, xy[1]);
    }
    const double area = (double)((x[1] - x[0]) * (y[2] - y[0]) - (y[1] - y[0]) * (x[2] - x[0])) / 2;
    /* Small triangles get fine outlines, which would otherwise hide them. */
    fprintf(file, "<path d='M%ld %ld %ld %ld %ld %ldz' fill='%s' stroke-width='%.0f'/>\n", x[0],
            y[0], x[1], y[1], x[2], y[2], color_for(area), fmin(12, sqrt(fmax(area, 0)) / 9));
  }
  return end_picture(file);
}
