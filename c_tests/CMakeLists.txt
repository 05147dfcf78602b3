file(GLOB checker_sources CONFIGURE_DEPENDS checker/*.c)
add_library(checker STATIC ${checker_sources} support/harness.c)
target_include_directories(checker PUBLIC checker support)

include(Registration.cmake)

# Tests that do not use the library.
foreach(name checker_predicates checker_segments checker_verdicts point_file)
  add_executable(test_${name} test_${name}.c)
  target_link_libraries(test_${name} PRIVATE checker)
  add_test(NAME c/${name} COMMAND test_${name})
  add_valgrind_test(${name} Thorough test_${name})
endforeach()
target_link_libraries(test_point_file PRIVATE point_file)

# Builds test_<name>.c for the current `kernel`, linked with the remaining arguments.
function(add_kernel_program name)
  add_executable(test_${name}_${kernel} test_${name}.c)
  target_link_libraries(test_${name}_${kernel} PRIVATE support_${kernel} ${ARGN})
endfunction()

function(add_kernel_test name)
  add_kernel_program(${name} ${ARGN})
  add_c_test(test_${name}_${kernel})
endfunction()

# Makes sample.h for `kernel`, from the saved mesh whose name ends in `kind`.
function(embed_sample kernel kind)
  file(READ "${PROJECT_SOURCE_DIR}/tests/rust/saving/version-1-${kind}.delhier" sample HEX)
  string(REGEX REPLACE "(..)" "0x\\1,\n" sample "${sample}")
  configure_file(support/sample.h.in ${kernel}/sample.h @ONLY)
endfunction()

embed_sample(i32 integers)
embed_sample(f64 doubles)
find_package(Threads)

foreach(kernel i32 f64)
  add_library(support_${kernel} STATIC support/answers.c support/constraints.c support/inspection.c
    support/meshes.c support/quality.c support/questions.c)
  target_compile_definitions(support_${kernel} PUBLIC KERNEL_IS_F64=$<STREQUAL:${kernel},f64>)
  target_include_directories(support_${kernel} PUBLIC "${PROJECT_SOURCE_DIR}/include"
    "${CMAKE_CURRENT_BINARY_DIR}/${kernel}")
  target_link_libraries(support_${kernel} PUBLIC checker)

  foreach(name bad_input changes degenerate_sets editing insertion interpolation lifecycle
               moving_many null_arguments options peeling polygons queries query_buffers
               random_segment_edits reading regions reordering saving segments smoothing
               triangles_along vertices_nearby voronoi)
    add_kernel_test(${name} delhier::delhier)
  endforeach()
  target_compile_definitions(test_lifecycle_${kernel} PRIVATE PACKAGE_VERSION="${PROJECT_VERSION}")
  add_kernel_program(data_file delhier::delhier point_file)
  if(CMAKE_USE_PTHREADS_INIT AND NOT EMSCRIPTEN)
    add_kernel_test(concurrent_readers delhier::delhier Threads::Threads)
  endif()
  if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    foreach(name out_of_memory out_of_memory_bulk out_of_memory_constrained out_of_memory_queries
                 out_of_memory_saving)
      add_kernel_test(${name} delhier::delhier_static)
      target_sources(test_${name}_${kernel} PRIVATE support/starvation.c)
      use_failing_allocator(test_${name}_${kernel})
    endforeach()
  endif()
endforeach()

# Only doubles can take new vertices.
set(kernel f64)
foreach(name crossings refinement_callbacks refinement_goals)
  add_kernel_test(${name} delhier::delhier)
endforeach()
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  add_kernel_test(out_of_memory_refinement delhier::delhier_static)
  target_sources(test_out_of_memory_refinement_f64 PRIVATE support/starvation.c)
  use_failing_allocator(test_out_of_memory_refinement_f64)
endif()
add_kernel_program(outline_file delhier::delhier point_file)

add_subdirectory(host)
add_subdirectory(ranks)
add_subdirectory(triangle)
include(ExampleTests.cmake)
include(DataFileTests.cmake)

if(DELHIER_BUILD_COMMANDS)
  foreach(command delhier triangle qdelaunay)
    add_script_test(command/${command} test_commands.cmake -DCASE=${command}
      "-DFOLDER=${DELHIER_ARTEFACT_DIR}" "-DSUFFIX=${CMAKE_EXECUTABLE_SUFFIX}" "-DCOASTS=${coasts}")
  endforeach()
endif()
