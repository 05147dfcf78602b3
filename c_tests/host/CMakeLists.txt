# What a host program may do to the library.

foreach(kernel i32 f64)
  add_kernel_test(fixed_hashes delhier::delhier)
endforeach()

if(NOT MSVC)
  delhier_library_files(delhier ${PROJECT_VERSION} ${DELHIER_SOVERSION})
  add_script_test(c/static_exports host/test_static_exports.cmake "-DNM=${CMAKE_NM}"
    "-DLIBRARY=${DELHIER_ARTEFACT_DIR}/${static_file}" -DTRIPLE=${DELHIER_RUST_TARGET})
endif()

set(programs "")
if(NOT EMSCRIPTEN)
  list(APPEND programs float_flags)
endif()
if(CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64)$")
  list(APPEND programs float_modes)
endif()
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  list(APPEND programs new_threads threads_and_stacks)
  # An emulator keeps the address space to itself.
  if(NOT CMAKE_CROSSCOMPILING)
    list(APPEND programs address_space huge_pages)
  endif()
endif()
foreach(name IN LISTS programs)
  add_executable(test_${name} test_${name}.c workload.c)
  target_include_directories(test_${name} PRIVATE "${PROJECT_SOURCE_DIR}/include/delhier_triangle")
  target_link_libraries(test_${name} PRIVATE checker delhier::delhier_static Threads::Threads)
  # Valgrind has its own address space, floating point and signals.
  if(name STREQUAL "threads_and_stacks")
    add_c_test(test_${name})
  else()
    add_test(NAME c/${name} COMMAND test_${name})
  endif()
endforeach()
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  target_link_options(test_threads_and_stacks PRIVATE LINKER:--wrap=pthread_create)
  target_link_options(test_new_threads PRIVATE
    LINKER:--wrap=pthread_create,--wrap=sched_getaffinity,--wrap=open)
endif()
