# The ways in which a test program is run.

set(slow_under_valgrind concurrent_readers degenerate_sets editing fixed_hashes insertion
  moving_many options out_of_memory out_of_memory_bulk out_of_memory_constrained
  out_of_memory_saving queries random_segment_edits ranks ranks_out_of_memory reading reordering
  threads_and_stacks)

# `when` is Always, or Thorough for a run that only `ctest -C Thorough` includes.
function(add_valgrind_test name when program)
  if(CMAKE_CROSSCOMPILING OR NOT CMAKE_SYSTEM_NAME STREQUAL "Linux")
    return()
  endif()
  set(only_when "")
  if(when STREQUAL "Thorough")
    set(only_when CONFIGURATIONS Thorough)
  endif()
  add_test(NAME valgrind/${name} ${only_when} COMMAND
    sh "${PROJECT_SOURCE_DIR}/c_tests/under_valgrind.sh" $<TARGET_FILE:${program}> ${ARGN})
  set_tests_properties(valgrind/${name} PROPERTIES SKIP_RETURN_CODE 77)
endfunction()

# As it is, and under valgrind.
function(add_c_test program)
  string(REGEX REPLACE "^test_" "" name ${program})
  add_test(NAME c/${name} COMMAND ${program})
  string(REGEX REPLACE "_(i32|f64)$" "" stem ${name})
  if(stem IN_LIST slow_under_valgrind)
    add_valgrind_test(${name} Thorough ${program})
  else()
    add_valgrind_test(${name} Always ${program})
  endif()
endfunction()

# Runs a CMake script, which puts EMULATOR, a list that may be empty, before the programs that it
# starts. The remaining arguments define its other variables.
function(add_script_test name script)
  add_test(NAME ${name} COMMAND "${CMAKE_COMMAND}" "-DEMULATOR=${CMAKE_CROSSCOMPILING_EMULATOR}"
    ${ARGN} -P "${PROJECT_SOURCE_DIR}/c_tests/${script}")
endfunction()

# The program must link the library statically.
function(link_failing_allocator program)
  target_sources(${program} PRIVATE "${PROJECT_SOURCE_DIR}/c_tests/support/failing_allocator.c")
  target_link_options(${program} PRIVATE
    LINKER:--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=posix_memalign,--wrap=free)
endfunction()

# The same, and it runs once more, with only one allocation failing.
function(use_failing_allocator program)
  link_failing_allocator(${program})
  string(REGEX REPLACE "^test_" "c/once_" name ${program})
  add_test(NAME ${name} COMMAND ${program})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT DELHIER_FAIL_ONCE=1)
endfunction()
