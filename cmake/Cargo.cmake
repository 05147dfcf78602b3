# Finds the Rust toolchain, and runs cargo as a step of the build.

find_program(DELHIER_CARGO cargo HINTS "$ENV{CARGO_HOME}/bin" "$ENV{HOME}/.cargo/bin" REQUIRED)
cmake_path(GET DELHIER_CARGO PARENT_PATH cargo_folder)
find_program(DELHIER_RUSTC rustc HINTS "${cargo_folder}" REQUIRED)
mark_as_advanced(DELHIER_CARGO DELHIER_RUSTC)

if(NOT DELHIER_RUST_TARGET AND CMAKE_CROSSCOMPILING)
  message(FATAL_ERROR "To cross-compile delhier, set DELHIER_RUST_TARGET to a Rust target triple")
endif()
execute_process(COMMAND "${DELHIER_RUSTC}" --print host-tuple
  OUTPUT_VARIABLE rust_host OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)

set(DELHIER_RUST_TARGET "${rust_host}" CACHE STRING "The Rust target triple")
# Not tied to CMAKE_BUILD_TYPE: debugging a caller should not make the library many times slower.
set(DELHIER_CARGO_PROFILE release CACHE STRING "The cargo profile: release or dev")
set(DELHIER_CARGO_TARGET_DIR "${PROJECT_BINARY_DIR}/cargo" CACHE PATH "Where cargo builds")

# Cargo's products are copied here, under the names they are installed by.
set(DELHIER_ARTEFACT_DIR "${PROJECT_BINARY_DIR}/artefacts")
file(MAKE_DIRECTORY "${DELHIER_ARTEFACT_DIR}")

# Some facts are wanted before the crate is built, so an empty one stands in for it. This builds it
# as a static library with the arguments given, and sets probe_failed, probe_complaint and
# probe_libraries, the system libraries that it needs.
function(delhier_build_empty_crate)
  set(probe "${PROJECT_BINARY_DIR}/empty_crate")
  file(WRITE "${probe}/empty.rs" "")
  file(WRITE "${probe}/libraries.txt" "")
  execute_process(
    COMMAND "${DELHIER_RUSTC}" empty.rs --crate-type staticlib --target "${DELHIER_RUST_TARGET}"
      --print native-static-libs=libraries.txt ${ARGN}
    WORKING_DIRECTORY "${probe}" RESULT_VARIABLE failed ERROR_VARIABLE complaint)
  file(READ "${probe}/libraries.txt" libraries)
  file(REMOVE_RECURSE "${probe}")
  foreach(name failed complaint libraries)
    set(probe_${name} "${${name}}" PARENT_SCOPE)
  endforeach()
endfunction()

# For Emscripten, recent versions of Rust unwind in a way that the whole program would have to be
# linked for. Older ones need nothing, and refuse to abort instead.
if(EMSCRIPTEN)
  delhier_build_empty_crate(-Cpanic=abort)
  string(COMPARE EQUAL "${probe_failed}" 0 DELHIER_ABORTS_ON_PANIC)
endif()

# delhier_add_cargo_target(<target> [SUBCOMMAND <name>] CARGO_ARGS <arg>...
#                          [RUSTC_ARGS <arg>...] PRODUCTS <file>... ARTEFACTS <file>...)
#
# Runs cargo on every build, since it knows best what is stale, and copies each of its PRODUCTS to
# the matching name among the ARTEFACTS. The default is `cargo rustc`.
function(delhier_add_cargo_target target)
  cmake_parse_arguments(PARSE_ARGV 1 arg
    "" "SUBCOMMAND" "CARGO_ARGS;RUSTC_ARGS;PRODUCTS;ARTEFACTS")
  if(NOT arg_SUBCOMMAND)
    set(arg_SUBCOMMAND rustc)
  endif()
  if(CMAKE_CROSSCOMPILING AND NOT MSVC)
    list(APPEND arg_CARGO_ARGS
      --config "target.'${DELHIER_RUST_TARGET}'.linker='${CMAKE_C_COMPILER}'")
  endif()
  if(DELHIER_ABORTS_ON_PANIC)
    list(APPEND arg_CARGO_ARGS --config "profile.${DELHIER_CARGO_PROFILE}.panic='abort'")
  endif()

  string(REGEX REPLACE "^dev$" debug profile_folder "${DELHIER_CARGO_PROFILE}")
  list(TRANSFORM arg_PRODUCTS PREPEND
    "${DELHIER_CARGO_TARGET_DIR}/${DELHIER_RUST_TARGET}/${profile_folder}/")
  list(TRANSFORM arg_ARTEFACTS PREPEND "${DELHIER_ARTEFACT_DIR}/")
  set(copy_commands "")
  foreach(product artefact IN ZIP_LISTS arg_PRODUCTS arg_ARTEFACTS)
    list(APPEND copy_commands
      COMMAND "${CMAKE_COMMAND}" -E copy_if_different "${product}" "${artefact}")
  endforeach()

  add_custom_target(${target} ALL
    COMMAND "${CMAKE_COMMAND}" -E env "RUSTC=${DELHIER_RUSTC}"
      "${DELHIER_CARGO}" ${arg_SUBCOMMAND} --locked ${arg_CARGO_ARGS}
      --profile "${DELHIER_CARGO_PROFILE}"
      --target "${DELHIER_RUST_TARGET}"
      --target-dir "${DELHIER_CARGO_TARGET_DIR}"
      -- ${arg_RUSTC_ARGS}
    ${copy_commands}
    BYPRODUCTS ${arg_ARTEFACTS}
    WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
    COMMENT "Running cargo for ${target}"
    USES_TERMINAL VERBATIM)
endfunction()

# Sets <result> to the system libraries that a Rust static library needs, as linker arguments.
function(delhier_native_static_libraries result)
  delhier_build_empty_crate()
  if(probe_failed)
    message(FATAL_ERROR "rustc cannot build for ${DELHIER_RUST_TARGET}:\n${probe_complaint}")
  endif()
  string(REGEX MATCHALL "(-framework )?[^ \r\n]+" libraries "${probe_libraries}")
  # The choice of C runtime is the caller's. So is that of the unwinder, which the compiler adds:
  # the shared one would not link with -static.
  list(FILTER libraries EXCLUDE REGEX "^/defaultlib:|^-lgcc_s$")
  set(${result} "${libraries}" PARENT_SCOPE)
endfunction()
