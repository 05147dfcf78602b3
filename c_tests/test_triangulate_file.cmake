# Runs the example PROGRAM on POINTS, the world's coasts, and checks its report and its picture.

file(REMOVE coasts.svg)
execute_process(COMMAND ${EMULATOR} "${PROGRAM}" "${POINTS}" coasts.svg
  OUTPUT_VARIABLE report COMMAND_ERROR_IS_FATAL ANY)
if(NOT report MATCHES "distinct +4996\non the hull +24\ntriangles +9966\n")
  message(FATAL_ERROR "wrong counts:\n${report}")
endif()

# By Euler's formula there are 4996 + 9966 - 1 edges.
file(READ coasts.svg picture)
string(REGEX MATCHALL "M[0-9]+ [0-9]+l-?[0-9]+ -?[0-9]+" strokes "${picture}")
list(LENGTH strokes stroke_count)
if(NOT stroke_count EQUAL 14961 OR NOT picture MATCHES "</svg>\n$")
  message(FATAL_ERROR "the picture is not whole: it has ${stroke_count} edges")
endif()
