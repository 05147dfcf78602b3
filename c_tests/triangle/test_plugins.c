/* Loads plug-ins locally, as Python does, and checks that each gets its own triunsuitable. The
   arguments are pairs of a file and its largest area, which is 0 if it has no such function. */
#include "fixtures.h"

#ifdef _WIN32
#include <windows.h>
#define load(path) LoadLibraryA(path)
#define find(module, name) GetProcAddress(module, name)
#else
#include <dlfcn.h>
#define load(path) dlopen(path, RTLD_NOW | RTLD_LOCAL)
#define find(module, name) dlsym(module, name)
#endif

int main(int count, char** arguments) {
  CHECK(count >= 3);
  for (int i = 1; i < count; i += 2) CHECK(load(arguments[i]));
  for (int i = 1; i < count; i += 2) {
    const size_t address = (size_t)find(load(arguments[i]), "mesh");
    const double limit = atof(arguments[i + 1]);
    io in = square(), out = {0};
    CHECK(address);
    ((void (*)(io*, io*))address)(&in, &out);
    if (limit == 0) {
      CHECK_EQUAL(out.numberoftriangles, 4);
    } else {
      CHECK(largest_area(&out) <= limit && largest_area(&out) > 0.8 * limit);
    }
  }
  return 0;
}
