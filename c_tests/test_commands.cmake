# Has one command, CASE, do its main job on COASTS, the world's. tests/commands is thorough; this
# needs only CMake, so it runs on every platform. The commands are in FOLDER, and end in SUFFIX.

set(scratch "${CMAKE_CURRENT_BINARY_DIR}/command ${CASE}")
file(REMOVE_RECURSE "${scratch}")
file(MAKE_DIRECTORY "${scratch}")
file(COPY_FILE "${COASTS}" "${scratch}/land.poly")

# Fails unless the command has this exit status, and prints something that matches the pattern.
function(expect wanted_status pattern command)
  execute_process(COMMAND ${EMULATOR} "${FOLDER}/${command}${SUFFIX}" ${ARGN}
    WORKING_DIRECTORY "${scratch}" RESULT_VARIABLE status OUTPUT_VARIABLE text ERROR_VARIABLE text)
  if(NOT status STREQUAL wanted_status OR NOT text MATCHES "${pattern}")
    message(FATAL_ERROR "${command} ${ARGN} gave ${status}, and printed:\n${text}")
  endif()
endfunction()

function(expect_lines file pattern wanted)
  file(STRINGS "${scratch}/${file}" lines REGEX "${pattern}")
  list(LENGTH lines count)
  if(NOT count EQUAL wanted)
    message(FATAL_ERROR "${file} has ${count} lines of ${pattern}, not ${wanted}")
  endif()
endfunction()

if(CASE STREQUAL "delhier")
  # The second run replaces the file of the first.
  expect(0 "triangles" delhier land.poly -o land.obj)
  expect(0 "10230 triangles" delhier land.poly --convex-hull -o land.obj)
  expect_lines(land.obj "^f " 10230)
  expect(0 "an outline of" delhier land.poly --outline land.json)
  expect(0 "polygons" delhier land.json --threads 2 --binary -o land.ply)
  expect(1 "this is the input" delhier land.poly -o ./land.poly)
elseif(CASE STREQUAL "triangle")
  expect(0 "Mesh triangles: 10230\n" delhier-triangle -pc land)
  expect_lines(land.1.ele "^ *[0-9]+    " 10230)
  expect(0 "Largest area: +9[0-9][0-9][0-9][0-9][0-9]\n" delhier-triangle -rpqa1e6V land.1)
  expect(1 "Error: absent.node" delhier-triangle absent)
else()
  file(WRITE "${scratch}/points.txt" "2 5\r\n0 0\r\n4 0\r\n4 4\r\n0 4\r\n1 2\r\n")
  expect(0 "^$" delhier-qdelaunay Qt i TI points.txt TO regions.txt)
  expect_lines(regions.txt "^[0-4] [0-4] [0-4] ?$" 4)
endif()
