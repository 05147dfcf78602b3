# One triangulation across ranks: simulated by threads, and under a real MPI.
if(NOT CMAKE_USE_PTHREADS_INIT OR EMSCRIPTEN OR APPLE)
  return()
endif()

add_library(ranks_support STATIC comparison.c point_sets.c simulation.c)
target_include_directories(ranks_support PUBLIC . "${PROJECT_SOURCE_DIR}/include")
target_link_libraries(ranks_support PUBLIC checker Threads::Threads)

add_executable(test_ranks test_ranks.c)
target_link_libraries(test_ranks PRIVATE ranks_support delhier::delhier)
add_c_test(test_ranks)

if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux")
  return()
endif()
add_executable(test_ranks_out_of_memory test_ranks_out_of_memory.c)
target_link_libraries(test_ranks_out_of_memory PRIVATE ranks_support delhier::delhier_static)
add_c_test(test_ranks_out_of_memory)
use_failing_allocator(test_ranks_out_of_memory)

if(CMAKE_CROSSCOMPILING)
  return()
elseif(NOT TARGET delhier::mpi OR NOT MPIEXEC_EXECUTABLE)
  add_test(NAME mpi/absent COMMAND sh -c
    "echo 'skipped: the MPI tests need MPI (on Debian, mpich and libmpich-dev)'
     [ \"$CI\" != true ] && exit 77")
  set_tests_properties(mpi/absent PROPERTIES SKIP_RETURN_CODE 77)
  return()
endif()

add_executable(test_mpi test_mpi.c)
target_link_libraries(test_mpi PRIVATE ranks_support delhier::mpi_static)
# The same layer, with pieces so small that most messages are split.
add_executable(test_mpi_in_pieces test_mpi.c "${PROJECT_SOURCE_DIR}/bindings/mpi/delhier_mpi.c")
target_link_libraries(test_mpi_in_pieces PRIVATE ranks_support delhier::delhier_static MPI::MPI_C)
target_compile_definitions(test_mpi_in_pieces PRIVATE PIECE_BYTES=1001)
set_target_properties(test_mpi_in_pieces PROPERTIES C_STANDARD 11)
link_failing_allocator(test_mpi)
link_failing_allocator(test_mpi_in_pieces)

execute_process(COMMAND "${MPIEXEC_EXECUTABLE}" --version OUTPUT_VARIABLE launcher ERROR_QUIET)
set(on_this_machine --oversubscribe)
if(launcher MATCHES HYDRA)
  set(on_this_machine -hosts 127.0.0.1)
endif()

function(add_mpi_test name program ranks)
  add_test(NAME mpi/${name} COMMAND
    "${MPIEXEC_EXECUTABLE}" ${on_this_machine} -n ${ranks} $<TARGET_FILE:${program}> ${ranks})
  set_tests_properties(mpi/${name} PROPERTIES TIMEOUT 300 PROCESSORS ${ranks})
endfunction()

foreach(ranks 1 2 3 8)
  add_mpi_test(ranks_${ranks} test_mpi ${ranks})
endforeach()
add_mpi_test(in_pieces test_mpi_in_pieces 3)

# For scripts/bench-ranks, and built here so that they stay in order.
set(benches "${PROJECT_SOURCE_DIR}/benches/ranks")
add_executable(ranks_times "${benches}/times.c")
target_link_libraries(ranks_times PRIVATE point_file delhier::mpi)
add_executable(ranks_traffic "${benches}/traffic.c")
target_link_libraries(ranks_traffic PRIVATE point_file ranks_support delhier::delhier)
