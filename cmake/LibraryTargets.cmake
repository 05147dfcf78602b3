# Names a library's files and wraps them in imported targets. This file is installed with the
# package, so that a subproject and an installed copy give the same targets.

# Sets, in the caller's scope, each of these that the platform has:
#   shared_file   the shared library itself
#   soname_file   the name that programs load it by
#   link_file     the name that the linker looks for: a symbolic link, or an import library
#   soname        what the library records as its own name
#   static_file   the static library
function(delhier_library_files name version soversion)
  set(static_file "lib${name}.a")
  set(soname_file "")
  set(soname "")
  if(EMSCRIPTEN)
    set(shared_file "")
    set(link_file "")
  elseif(MSVC)
    set(shared_file "${name}.dll")
    set(link_file "${name}.dll.lib")
    set(static_file "${name}.lib")
  elseif(WIN32)
    set(shared_file "${name}.dll")
    set(link_file "lib${name}.dll.a")
  elseif(APPLE)
    set(shared_file "lib${name}.${version}.dylib")
    set(soname_file "lib${name}.${soversion}.dylib")
    set(link_file "lib${name}.dylib")
    set(soname "@rpath/${soname_file}")
  else()
    set(shared_file "lib${name}.so.${version}")
    set(soname_file "lib${name}.so.${soversion}")
    set(link_file "lib${name}.so")
    set(soname "${soname_file}")
  endif()
  foreach(variable shared_file soname_file link_file soname static_file)
    set(${variable} "${${variable}}" PARENT_SCOPE)
  endforeach()
endfunction()

# Defines delhier::<name> and delhier::<name>_static, where <name> is that of the library without
# any leading "delhier_". Where there are no shared libraries, both are static.
function(delhier_import_library library)
  cmake_parse_arguments(PARSE_ARGV 1 arg "GLOBAL"
    "VERSION;SOVERSION;INCLUDE_DIR;LIBRARY_DIR;DLL_DIR" "NATIVE_LIBRARIES")
  delhier_library_files(${library} ${arg_VERSION} ${arg_SOVERSION})
  string(REGEX REPLACE "^delhier_" "" name ${library})
  set(scope "")
  if(arg_GLOBAL)
    set(scope GLOBAL)
  endif()

  set(static_targets delhier::${name}_static)
  if(NOT shared_file)
    list(APPEND static_targets delhier::${name})
  elseif(WIN32)
    add_library(delhier::${name} SHARED IMPORTED ${scope})
    set_target_properties(delhier::${name} PROPERTIES
      IMPORTED_LOCATION "${arg_DLL_DIR}/${shared_file}"
      IMPORTED_IMPLIB "${arg_LIBRARY_DIR}/${link_file}")
  else()
    add_library(delhier::${name} SHARED IMPORTED ${scope})
    set_target_properties(delhier::${name} PROPERTIES
      IMPORTED_LOCATION "${arg_LIBRARY_DIR}/${shared_file}"
      IMPORTED_SONAME "${soname}")
  endif()

  foreach(target IN LISTS static_targets)
    add_library(${target} STATIC IMPORTED ${scope})
    set_target_properties(${target} PROPERTIES
      IMPORTED_LOCATION "${arg_LIBRARY_DIR}/${static_file}"
      INTERFACE_LINK_LIBRARIES "${arg_NATIVE_LIBRARIES}")
  endforeach()

  foreach(target delhier::${name} delhier::${name}_static)
    target_include_directories(${target} INTERFACE "${arg_INCLUDE_DIR}")
    if(name MATCHES "^triangle")
      target_include_directories(${target} INTERFACE "${arg_INCLUDE_DIR}/delhier_triangle")
    endif()
    if(name STREQUAL "triangle_float")
      target_compile_definitions(${target} INTERFACE SINGLE)
    endif()
    if(name STREQUAL "mpi")
      string(REPLACE ::mpi ::delhier core ${target})
      target_link_libraries(${target} INTERFACE
        ${core} $<TARGET_NAME_IF_EXISTS:MPI::MPI_C> $<TARGET_NAME_IF_EXISTS:MPI::MPI_CXX>)
    endif()
  endforeach()
endfunction()
