# How the tests and examples are compiled.

set(CMAKE_C_STANDARD 99)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)

if(MSVC)
  add_compile_options(/W4)
  add_compile_definitions(_CRT_SECURE_NO_WARNINGS)
else()
  add_compile_options(-Wall -Wextra -Wpedantic -Wshadow)
  link_libraries(m)
endif()

if(EMSCRIPTEN)
  # Under Node, with its files, and with the memory and the stack of a native program.
  add_link_options(-sNODERAWFS -sALLOW_MEMORY_GROWTH -sSTACK_SIZE=1MB -sEXIT_RUNTIME)
endif()

# Windows has no run path: a program finds a DLL by standing beside it.
if(WIN32)
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "$<1:${DELHIER_ARTEFACT_DIR}>")
endif()
