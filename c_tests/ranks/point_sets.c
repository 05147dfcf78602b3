#include "point_sets.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

#include "harness.h"

static double unit(void) { return random_between(0, 1 << 30) / (double)(1 << 30); }

/* All 972 whole points of one circle: the products of Gaussian primes and their conjugates. */
static void on_circle(size_t i, double* point) {
  static const double primes[][2] = {{2, 1}, {3, 2}, {4, 1}, {5, 2}, {6, 1}};
  double x = i % 2 ? 1 : -1, y = 0;
  if (i / 2 % 2) y = x, x = 0;
  i /= 4;
  for (size_t k = 0; k < LENGTH(primes); k++, i /= 3) {
    for (size_t factor = 0; factor < 2; factor++) {
      const double a = primes[k][0], b = factor < i % 3 ? -primes[k][1] : primes[k][1];
      const double turned = a * x - b * y;
      y = b * x + a * y, x = turned;
    }
  }
  point[0] = x, point[1] = y;
}

static void make_point(shape kind, size_t i, size_t side, double* point) {
  const double column = (double)(i % side), row = (double)(i / side);
  double x = unit(), y = unit();
  switch (kind) {
    case CLUSTERED: {
      const double size = pow(10, -(double)(i % 7));
      x = (double)(i % 7 * 5 % 7) + size * x * x, y = (double)(i % 7) + size * y;
      break;
    }
    case LAKE:
      while (hypot(x - 0.45, y - 0.5) < 0.4) x = unit(), y = unit();
      break;
    case GRID: x = column, y = row; break;
    case TURNED_GRID:
      x = 512345.6 + 0.08 * column - 0.06 * row, y = 5412345.6 + 0.06 * column + 0.08 * row;
      break;
    case COLLINEAR: x = floor(1e6 * x), y = 3 * x; break;
    case LINE_AND_POINT: x = (double)i, y = i == side ? -5 : x; break;
    case COCIRCULAR: on_circle(i, point); return;
    case PARABOLA: x -= 0.5, y = x * x; break;
    case REPEATED: x = floor(30 * x) * (i % 2 ? 1 : -1), y = floor(20 * y); break;
    case ONE_HEAVY_POINT:
      if (i % 10 != 0) x = y = 0.25;
      break;
    case EVERY_SCALE:
      x = i == 1 ? -DBL_MAX : ldexp(x - 0.5, random_between(-1074, 1024));
      y = i == 2 ? DBL_MAX : ldexp(y - 0.5, random_between(-1074, 1024));
      break;
    default: break;
  }
  point[0] = x, point[1] = y;
}

double* make_points(shape kind, size_t count) {
  double* xy = calloc(2 * count + 2, sizeof *xy);
  CHECK(xy != NULL);
  const size_t side = 1 + (size_t)sqrt((double)count);
  for (size_t i = 0; i < count; i++) make_point(kind, i, side, xy + 2 * i);
  return xy;
}

size_t first_point(sharing way, size_t count, size_t rank, size_t ranks) {
  if (rank == ranks) return count;
  if (way == ALL_ON_THE_LAST) return 0;
  return count * (way == EVENLY ? rank : rank / 2 * 2) / ranks;
}
