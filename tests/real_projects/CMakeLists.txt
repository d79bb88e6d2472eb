# The quick part of the benchmark of typos. It is skipped where the text cannot be downloaded.
find_program(PYTHON python3 REQUIRED)

if(NOT EMEND_SANITIZE)
  add_test(NAME real_projects COMMAND ${PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/quick.py
    $<TARGET_FILE:emend>)
  set_tests_properties(real_projects PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 900 ENVIRONMENT
    "PYTHONPATH=${PROJECT_SOURCE_DIR}/bench;XDG_CONFIG_HOME=${PROJECT_BINARY_DIR}/test-config")
endif()
