# Runs the examples, and checks what they print.

add_test(NAME example/first_program COMMAND first_program)
set_tests_properties(example/first_program PROPERTIES PASS_REGULAR_EXPRESSION "^4 triangles\n$")

add_test(NAME example/edit_and_query COMMAND edit_and_query)
set_tests_properties(example/edit_and_query PROPERTIES PASS_REGULAR_EXPRESSION
  "built.*to Fir, and lies in the triangle.*moved.*on the edge.*already.*down.*lies outside")

add_test(NAME example/survey COMMAND survey)
set_tests_properties(example/survey PROPERTIES PASS_REGULAR_EXPRESSION
  ": 1 4\nmean height: 30\nprofile: 30 at 20. 30 at 60. 10 at 80.\n.* 2 triangles replace 4\n$")

set(coasts "${PROJECT_SOURCE_DIR}/examples_c/data/land-110m.poly")
add_script_test(example/triangulate_file test_triangulate_file.cmake
  "-DPROGRAM=$<TARGET_FILE:triangulate_file>" "-DPOINTS=${coasts}")
add_script_test(example/mesh_land test_mesh_land.cmake "-DPROGRAM=$<TARGET_FILE:mesh_land>")

foreach(example first_program edit_and_query survey)
  add_valgrind_test(${example} Always ${example})
endforeach()
add_valgrind_test(triangulate_file Thorough triangulate_file "${coasts}" checked_coasts.svg)
add_valgrind_test(mesh_land Thorough mesh_land "${coasts}" checked_land.svg)
