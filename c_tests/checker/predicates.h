/* Geometric signs, exact for all finite doubles. Nothing is estimated in floating point. */
#ifndef PREDICATES_H
#define PREDICATES_H

typedef struct point {
  double x, y;
} point;

/* -1, 0 or 1 as a comes before, equals or follows b, by x and then by y. */
int compare_points(point a, point b);

/* 1 if a, b, c turn counterclockwise, -1 if clockwise, 0 on a line. */
int orientation(point a, point b, point c);

/* 1 if the query is inside the circle through the counterclockwise a, b, c; 0 on it; -1 outside. */
int in_circle(point a, point b, point c, point query);

/* -1, 0 or 1 as a is nearer to the query than b is, as near, or farther. */
int compare_distances(point a, point b, point query);

#endif
