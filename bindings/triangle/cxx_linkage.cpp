// Triangle's functions with C++ linkage, for MSVC. Other compilers get them from triangle.c.

struct triangulateio;

namespace c {
extern "C" int triangulate(char*, triangulateio*, triangulateio*, triangulateio*);
extern "C" void trifree(void*);
}  // namespace c

#ifdef DELHIER_TRIANGLE_SHARED
#define EXPORT __declspec(dllexport)
#else
#define EXPORT
#endif

EXPORT void triangulate(char* switches, triangulateio* in, triangulateio* out,
                        triangulateio* vorout) {
  c::triangulate(switches, in, out, vorout);
}

EXPORT void triangulate(const char* switches, triangulateio* in, triangulateio* out,
                        triangulateio* vorout) {
  c::triangulate(const_cast<char*>(switches), in, out, vorout);
}

EXPORT void trifree(int* memory) { c::trifree(memory); }

EXPORT void trifree(void* memory) { c::trifree(memory); }
