# The static LIBRARY, for the Rust target TRIPLE, brings neither mathematics nor Rust's runtime to
# its host. tests/packaging checks the whole list, but only on Linux.

execute_process(COMMAND "${NM}" -g "${LIBRARY}" OUTPUT_VARIABLE symbols COMMAND_ERROR_IS_FATAL ANY)
set(unwanted "sqrt|cbrt|fmod|__udivti3")
if(NOT TRIPLE MATCHES "emscripten")
  string(APPEND unwanted "|rust_eh_personality")
endif()
if(NOT symbols MATCHES " T _?delhier_destroy\n")
  message(FATAL_ERROR "the interface is missing:\n${symbols}")
elseif(symbols MATCHES " [TW] _?(${unwanted})\n")
  message(FATAL_ERROR "the library exports ${CMAKE_MATCH_1}")
endif()
