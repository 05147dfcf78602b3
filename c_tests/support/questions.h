/* Every query that builds on the triangulation, behind one signature, for tests of what they all
   promise. Each asks about the square from -100 to 100. */
#ifndef QUESTIONS_H
#define QUESTIONS_H

#include "inspection.h"

/* The most points in a batch and in a mesh. Both are enough for the library to use threads. */
enum { BATCH_LIMIT = 20000, VERTEX_LIMIT = 12000 };

/* Where an answer goes. Each question uses the fields that its function has. */
typedef struct reply {
  void* items;
  size_t capacity;
  size_t* count;
  size_t* offsets;
} reply;

typedef enum reply_shape { FIXED_LENGTH, ONE_LIST, MANY_LISTS } reply_shape;

typedef struct question {
  const char* name;
  delhier_status (*ask)(const delhier_mesh* mesh, reply to);
  reply_shape shape;
  size_t item_size;
} question;

enum { QUESTION_COUNT = 21 };
extern const question QUESTIONS[QUESTION_COUNT];

/* Must come before any question. */
void prepare_questions(size_t batch_size);

/* Random vertices; it tracks changes, and its last edit removed and made triangles. `options` may
   be NULL. */
delhier_mesh* mesh_for_questions(const delhier_options* options, size_t vertex_count);

/* Room for any answer, all zeros. */
reply new_reply(void);
void free_reply(reply room);

/* Of the whole reply, but for the padding in its items. */
uint64_t reply_hash(const question* asked, reply given);

/* Of the answers to all questions. */
uint64_t answers_hash(const delhier_mesh* mesh);

#endif
