/* Stands between a statically linked library and malloc, by the linker's --wrap. */
#ifndef FAILING_ALLOCATOR_H
#define FAILING_ALLOCATOR_H

#include <stddef.h>

/* Lets this many allocations succeed, and fails all after them; or, with DELHIER_FAIL_ONCE in the
   environment, only the next. */
void fail_allocations_after(long count);

/* Lets allocations succeed again. Returns whether any had failed. */
int stop_failing_allocations(void);

/* Blocks allocated and not yet freed. */
long live_allocations(void);

/* The sum of all sizes that have been asked for, whether or not they were granted. */
size_t requested_bytes(void);

#endif
