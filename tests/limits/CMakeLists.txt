# These run the command under limits and faults, with the helpers of the editors' tests.
find_program(PYTHON python3 REQUIRED)

foreach(name failures limits sarif untrusted)
  add_test(NAME ${name} COMMAND ${PYTHON} -B -m unittest -v test_${name}
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_tests_properties(${name} PROPERTIES TIMEOUT 600 ENVIRONMENT
    "EMEND_BUILD=${PROJECT_BINARY_DIR};PYTHONPATH=${PROJECT_SOURCE_DIR}/bench:${PROJECT_SOURCE_DIR}/tests/editors")
endforeach()
