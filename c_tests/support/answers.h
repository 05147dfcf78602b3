/* Holds the answers to queries against exact brute force. */
#ifndef ANSWERS_H
#define ANSWERS_H

#include "inspection.h"

/* Puts each query to every form of locate and nearest, and checks each answer. The mesh has the
   default tie rule. */
void check_queries(const delhier_mesh* mesh, const pair* queries, size_t count);

#endif
