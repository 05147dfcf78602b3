# Builds and installs the commands: delhier, delhier-triangle and delhier-qdelaunay.

option(DELHIER_BUILD_COMMANDS "Build the commands" ${PROJECT_IS_TOP_LEVEL})

function(delhier_add_commands)
  set(commands delhier delhier-triangle delhier-qdelaunay)
  list(TRANSFORM commands APPEND "${CMAKE_EXECUTABLE_SUFFIX}")
  # Link-time optimisation, which the release profile has, would be repeated for each command.
  string(REGEX REPLACE "^release$" commands profile "${DELHIER_CARGO_PROFILE}")
  delhier_add_cargo_target(delhier_commands
    SUBCOMMAND build
    PROFILE ${profile}
    CARGO_ARGS --features commands --bins
    PRODUCTS ${commands}
    ARTEFACTS ${commands})

  if(DELHIER_INSTALL)
    list(TRANSFORM commands PREPEND "${DELHIER_ARTEFACT_DIR}/")
    install(PROGRAMS ${commands} TYPE BIN)
  endif()
endfunction()

if(DELHIER_BUILD_COMMANDS)
  delhier_add_commands()
endif()
