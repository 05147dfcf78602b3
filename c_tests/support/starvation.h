/* Fails allocation N of a call, for N = 0, 1, 2, ...: the call is refused, changes nothing, leaks
   nothing, and can be tried again. */
#ifndef STARVATION_H
#define STARVATION_H

#include "inspection.h"

typedef delhier_status (*operation)(delhier_mesh* mesh);

/* Replaces a mesh by its clone, which has the least room, so that calls must allocate. */
delhier_mesh* tightened(delhier_mesh* roomy);

/* Each attempt gets a new mesh from `build`. Returns the number of refusals. */
int starve_each_allocation(delhier_mesh* (*build)(void), operation attempt);

#endif
