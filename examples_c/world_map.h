/* Lays coasts that were drawn on a globe out in the plane. */
#ifndef WORLD_MAP_H
#define WORLD_MAP_H

#include "point_file.h"

/* Scales the outline to degrees, given the degrees in a unit of x and of y, and closes the land
   that the 180th meridian cuts. Coasts must cross it at points on the west edge of the map. */
void flatten_world(outline* coasts, double x_unit, double y_unit);

#endif
