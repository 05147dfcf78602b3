# Runs the example PROGRAM on its default, the world's coasts, and checks its report and picture.

file(REMOVE land.svg)
execute_process(COMMAND ${EMULATOR} "${PROGRAM}"
  OUTPUT_VARIABLE report COMMAND_ERROR_IS_FATAL ANY)
# Closing the land at the edges of the map adds six segments to the file's.
if(NOT report MATCHES "segments +5005\n.*\ntriangles +([0-9]+)  whose smallest")
  message(FATAL_ERROR "wrong counts:\n${report}")
endif()
set(triangle_count ${CMAKE_MATCH_1})
if(triangle_count LESS 10000 OR triangle_count GREATER 30000)
  message(FATAL_ERROR "too few or too many triangles:\n${report}")
endif()

file(STRINGS land.svg shapes REGEX "^<path ")
list(LENGTH shapes shape_count)
if(NOT shape_count EQUAL triangle_count)
  message(FATAL_ERROR "the picture has ${shape_count} of ${triangle_count} triangles")
endif()
