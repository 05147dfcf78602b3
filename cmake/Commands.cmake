# Builds and installs the commands: delhier, delhier-triangle and delhier-qdelaunay.

option(DELHIER_BUILD_COMMANDS "Build the commands" ${PROJECT_IS_TOP_LEVEL})

function(delhier_add_commands)
  set(commands delhier delhier-triangle delhier-qdelaunay)
  list(TRANSFORM commands APPEND "${CMAKE_EXECUTABLE_SUFFIX}")
  # Link-time optimisation would be repeated for each command.
  delhier_add_cargo_target(delhier_commands
    SUBCOMMAND build
    CARGO_ARGS --no-default-features --features commands,huge-pages --bins
      --config profile.release.lto=false --config profile.release.codegen-units=4
    PRODUCTS ${commands}
    ARTEFACTS ${commands})

  if(DELHIER_INSTALL)
    list(TRANSFORM commands PREPEND "${DELHIER_ARTEFACT_DIR}/")
    install(PROGRAMS ${commands} TYPE BIN)
  endif()
endfunction()

if(EMSCRIPTEN)
  set(DELHIER_BUILD_COMMANDS OFF)
endif()
if(DELHIER_BUILD_COMMANDS)
  delhier_add_commands()
endif()
