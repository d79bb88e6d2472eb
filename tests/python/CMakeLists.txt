# Python cannot load an instrumented library.
if(EMEND_SANITIZE)
  return()
endif()

find_program(PYTHON python3 REQUIRED)
add_test(NAME python COMMAND ${PYTHON} -B -m unittest -v test_binding
  WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
set_tests_properties(python PROPERTIES ENVIRONMENT
  "EMEND_LIBRARY=$<TARGET_FILE:emend_shared>;PYTHONPATH=${PROJECT_SOURCE_DIR}/bindings/python")
