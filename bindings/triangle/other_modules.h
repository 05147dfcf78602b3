// The last resort of unsuitable.h on Linux, for a triunsuitable that is not in the module where the
// call seems to come from. Either a plug-in calls through a library of its own, or it ends a
// function with the call, which the compiler then turns into a jump:
//
//     host --> plug-in --> its library --> triangulate        host --> plug-in ..> triangulate
//              defines     the caller                         the      defines
//                                                             caller
#include <link.h>

typedef struct {
  size_t place;
  char name[4096];
} module_name;

static int copy_name(struct dl_phdr_info* module, size_t size, void* data) {
  (void)size;
  module_name* wanted = data;
  if (wanted->place-- > 0) return 0;
  snprintf(wanted->name, sizeof wanted->name, "%s", module->dlpi_name);
  return 1;
}

// Whether `module` is linked to `other` in at most `steps` steps.
static int needs(void* module, void* other, int steps) {
  struct link_map* map;
  if (module == other) return 1;
  if (steps == 0 || dlinfo(module, RTLD_DI_LINKMAP, &map) != 0) return 0;
  ElfW(Addr) strings = 0;
  for (const ElfW(Dyn)* entry = map->l_ld; entry->d_tag != DT_NULL; entry++) {
    if (entry->d_tag == DT_STRTAB) strings = entry->d_un.d_ptr;
  }
  // Some loaders leave it as an offset.
  if (strings < map->l_addr) strings += map->l_addr;
  int is_found = 0;
  for (const ElfW(Dyn)* entry = map->l_ld; entry->d_tag != DT_NULL && !is_found; entry++) {
    if (entry->d_tag != DT_NEEDED) continue;
    void* next = open_loaded((const char*)(strings + entry->d_un.d_val));
    is_found = next && needs(next, other, steps - 1);
    if (next) dlclose(next);
  }
  return is_found;
}

// An unrelated plug-in's function must never be asked, so where two could be meant there is none.
static unsuitable_function in_other_module(void* caller) {
  const int was_jump = !dlsym(caller, "delhier_triangle_status");
  unsuitable_function found = NULL;
  module_name next;
  // One name at a time, since opening a module during the iteration could deadlock.
  for (size_t place = 0; next.place = place, dl_iterate_phdr(copy_name, &next); place++) {
    void* module = *next.name ? open_loaded(next.name) : NULL;
    if (!module) continue;
    const unsuitable_function own = exported_by(module);
    const int is_meant =
        own && (was_jump ? !!dlsym(module, "delhier_triangle_status") : needs(module, caller, 4));
    dlclose(module);
    if (is_meant && found && found != own) return NULL;
    if (is_meant) found = own;
  }
  return found;
}
