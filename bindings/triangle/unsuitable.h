// Finding the caller's triunsuitable. A process may hold several, one in each plug-in, and a
// plug-in that was loaded locally is out of reach of the library's own references.
//
// Each platform below defines CALLER, an address in the code that called the current function, and
// find_unsuitable(offered, caller), where `offered` is what our header found, or NULL.
#ifndef UNSUITABLE_H
#define UNSUITABLE_H

#include <stddef.h>
#include <stdio.h>
#include <string.h>

#include "triangle.h"

typedef int (*unsuitable_function)(REAL*, REAL*, REAL*, REAL);

#ifdef SINGLE
#define ITANIUM_NAME "_Z13triunsuitablePfS_S_f"
#define MSVC_NAME "?triunsuitable@@YAHPEAM00M@Z"
#else
#define ITANIUM_NAME "_Z13triunsuitablePdS_S_d"
#define MSVC_NAME "?triunsuitable@@YAHPEAN00N@Z"
#endif

#if defined(_MSC_VER) || defined(__APPLE__)
// Their linkers refuse a reference that nothing defines.
static inline unsuitable_function linked(void) { return NULL; }
#else
// These also make the linker export the function from a program that links the shared library.
static int c_function(REAL*, REAL*, REAL*, REAL) __attribute__((weakref("triunsuitable")));
static int cxx_function(REAL*, REAL*, REAL*, REAL) __attribute__((weakref(ITANIUM_NAME)));

// They are read from data, since a DLL's code cannot reach the address 0.
static inline unsuitable_function linked(void) {
  static volatile unsuitable_function c = c_function, cxx = cxx_function;
  return c ? c : cxx;
}
#endif

#if defined(_WIN32)

#define WIN32_LEAN_AND_MEAN
#include <windows.h>
#ifdef _MSC_VER
#include <intrin.h>
#define CALLER _ReturnAddress()
#else
#define CALLER __builtin_return_address(0)
#endif

static unsuitable_function exported_by(HMODULE module) {
  const char* const names[] = {"triunsuitable", ITANIUM_NAME, MSVC_NAME};
  FARPROC found = NULL;
  for (int i = 0; i < 3 && module && !found; i++) found = GetProcAddress(module, names[i]);
  return (unsuitable_function)(void (*)(void))found;
}

static unsuitable_function find_unsuitable(unsuitable_function offered, void* caller) {
  const DWORD how =
      GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT;
  HMODULE module = NULL;
  unsuitable_function found = offered ? offered : linked();
  if (!found && GetModuleHandleExA(how, caller, &module)) found = exported_by(module);
  return found ? found : exported_by(GetModuleHandleA(NULL));
}

#elif defined(__APPLE__) || \
    (defined(DELHIER_TRIANGLE_SHARED) && defined(__linux__) && !defined(__ANDROID__))

#include <dlfcn.h>
#define CALLER __builtin_return_address(0)

// A handle to close. With no name, it stands for the program and all that is loaded globally.
static void* open_loaded(const char* name) { return dlopen(name, RTLD_LAZY | RTLD_NOLOAD); }

// Also searches the libraries that the module needs.
static unsuitable_function exported_by(void* module) {
  void* address = dlsym(module, "triunsuitable");
  if (!address) address = dlsym(module, ITANIUM_NAME);
  unsuitable_function found;
  memcpy(&found, &address, sizeof found);
  return found;
}

static int is_in(unsuitable_function function, const Dl_info* module) {
  void* address;
  Dl_info own;
  memcpy(&address, &function, sizeof address);
  return dladdr(address, &own) && own.dli_fbase == module->dli_fbase;
}

#ifdef __linux__
#include "other_modules.h"
#else
static unsuitable_function in_other_module(void* caller) { return (void)caller, linked(); }
#endif

static unsuitable_function find_unsuitable(unsuitable_function offered, void* caller) {
  Dl_info info = {0};
  const int is_known = dladdr(caller, &info);
  if (offered && is_in(offered, &info)) return offered;
  void* program = open_loaded(NULL);
  if (!program) return offered ? offered : linked();
  void* module = is_known ? open_loaded(info.dli_fname) : NULL;
  unsuitable_function found = module ? exported_by(module) : NULL;
  if (!found) found = offered ? offered : exported_by(program);
  if (!found) found = in_other_module(module ? module : program);
  if (module) dlclose(module);
  dlclose(program);
  // The host should not meet the errors of our search.
  dlerror();
  return found;
}

#else

// A static library is part of its caller, so the linker has done the search.
#define CALLER NULL

static unsuitable_function find_unsuitable(unsuitable_function offered, void* caller) {
  (void)caller;
  return offered ? offered : linked();
}

#endif
#endif
