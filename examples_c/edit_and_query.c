/* Keeps a triangulation of radio masts up to date as they are built, moved and taken down. */
#include <delhier.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct mast {
  const char* name;
  int32_t x, y;
} mast;

/* Vertex ids are small and never change, so they index our own array. */
static const char* names[8];

static void require(delhier_status status) {
  if (status == DELHIER_OK) return;
  fprintf(stderr, "error: %s\n", delhier_status_text(status));
  exit(EXIT_FAILURE);
}

static void describe(const delhier_mesh* mesh, int32_t x, int32_t y) {
  delhier_location location;
  uint32_t nearest;
  require(delhier_locate_i32(mesh, x, y, &location));
  require(delhier_nearest_i32(mesh, x, y, &nearest));

  printf("  (%d, %d) is nearest to %s, and lies ", (int)x, (int)y, names[nearest]);
  switch (location.kind) {
    case DELHIER_IN_TRIANGLE:
      printf("in the triangle");
      break;
    case DELHIER_ON_EDGE:
      printf("on the edge");
      break;
    case DELHIER_ON_VERTEX:
      printf("at");
      break;
    default:
      printf("outside");
  }
  for (int i = 0; i < 3 && location.vertices[i] != DELHIER_NONE; i++) {
    printf(" %s", names[location.vertices[i]]);
  }
  printf("\n");
}

static void list_triangles(const delhier_mesh* mesh) {
  delhier_cursor cursor;
  uint32_t corners[3];
  require(delhier_cursor_start(mesh, &cursor));
  while (delhier_cursor_next(mesh, &cursor, NULL, corners) == DELHIER_OK) {
    printf("  %s %s %s\n", names[corners[0]], names[corners[1]], names[corners[2]]);
  }
}

int main(void) {
  const mast masts[] = {{"Ash", 0, 0}, {"Birch", 90, 10}, {"Cedar", 100, 80}, {"Elm", 10, 70}};
  const size_t count = sizeof masts / sizeof masts[0];
  delhier_mesh* mesh;
  require(delhier_create_i32(NULL, &mesh));

  /* The stride lets the library read our structs where they are. Point i gets the id i. */
  require(delhier_insert_many_i32(mesh, &masts[0].x, &masts[0].y, sizeof(mast), count, NULL));
  for (size_t i = 0; i < count; i++) names[i] = masts[i].name;
  puts("Four masts make these triangles:");
  list_triangles(mesh);

  uint32_t fir;
  require(delhier_insert_i32(mesh, 50, 40, &fir, NULL));
  names[fir] = "Fir";
  puts("Fir is built:");
  describe(mesh, 50, 25);

  require(delhier_move_i32(mesh, fir, 60, 30));
  puts("Fir is moved:");
  describe(mesh, 30, 15);

  /* A call that is refused changes nothing. */
  printf("Fir cannot move onto Ash: %s\n", delhier_status_text(delhier_move_i32(mesh, fir, 0, 0)));

  require(delhier_remove(mesh, 0));
  puts("Ash is taken down:");
  describe(mesh, 30, 15);

  delhier_destroy(mesh);
  return EXIT_SUCCESS;
}
