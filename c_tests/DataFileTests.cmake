# Tests for each row of the data folder's expected.tsv. The folder is not part of the project.

set(DELHIER_TEST_DATA "${PROJECT_SOURCE_DIR}/../shared/data" CACHE PATH "The folder of test data")
set(table "${DELHIER_TEST_DATA}/expected.tsv")

if(NOT EXISTS "${table}")
  add_test(NAME data/all COMMAND "${CMAKE_COMMAND}" -E echo "skipped: there is no ${table}")
  set_tests_properties(data/all PROPERTIES SKIP_REGULAR_EXPRESSION "skipped")
  return()
endif()

# CMake unpacks archives, but not a lone .gz.
find_package(Python3 REQUIRED COMPONENTS Interpreter)

function(add_data_test name program path)
  add_test(NAME data/${name} COMMAND ${program} "${path}" ${ARGN})
  # The checker's wide integers would take valgrind hours on the largest.
  file(SIZE "${path}" bytes)
  if(bytes LESS 1000000)
    add_valgrind_test(${name} Thorough ${program} "${path}" ${ARGN})
  endif()
endfunction()

file(STRINGS "${table}" rows)
list(POP_FRONT rows)
foreach(row IN LISTS rows)
  string(REPLACE "\t" ";" fields "${row}")
  list(GET fields 0 name)
  list(SUBLIST fields 1 4 counts)
  set(path "${DELHIER_TEST_DATA}/${name}")
  if(name MATCHES "([^/]+)\\.gz$")
    set(unpacked "${CMAKE_CURRENT_BINARY_DIR}/${CMAKE_MATCH_1}")
    if(NOT EXISTS "${unpacked}" OR "${path}" IS_NEWER_THAN "${unpacked}")
      execute_process(COMMAND "${Python3_EXECUTABLE}" -m gzip --decompress
        INPUT_FILE "${path}" OUTPUT_FILE "${unpacked}.part" COMMAND_ERROR_IS_FATAL ANY)
      file(RENAME "${unpacked}.part" "${unpacked}")
    endif()
    set(path "${unpacked}")
  endif()

  add_data_test(${name}_f64 test_data_file_f64 "${path}" ${counts})
  # A file with no decimal point or exponent in it holds integers.
  file(STRINGS "${path}" fractions REGEX "[.e]" LIMIT_COUNT 1)
  if(NOT fractions)
    add_data_test(${name}_i32 test_data_file_i32 "${path}" ${counts})
  endif()

  if(name MATCHES "\\.poly")
    list(GET fields 5 segment_count)
    # Refined, the largest outline would take minutes to check.
    set(angles 20 30)
    if(segment_count GREATER 100000)
      set(angles "")
    endif()
    add_data_test(${name}_segments test_outline_file_f64 "${path}" ${segment_count} ${angles})
  endif()
endforeach()
