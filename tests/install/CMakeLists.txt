# These install the build and use it as its users would. They are slow: `-LE install` leaves them out.
if(NOT EMEND_INSTALL)
  return()
endif()

find_program(PYTHON python3 REQUIRED)

function(emend_add_install_test name folder module)
  add_test(NAME ${name} COMMAND ${PYTHON} -B -m unittest -v ${module} WORKING_DIRECTORY ${folder})
  set_tests_properties(${name} PROPERTIES LABELS install TIMEOUT 900 ENVIRONMENT
    "EMEND_BUILD=${PROJECT_BINARY_DIR};PYTHONPATH=${CMAKE_CURRENT_SOURCE_DIR}")
endfunction()

foreach(name package plugins prefix shells subproject)
  emend_add_install_test(install_${name} ${CMAKE_CURRENT_SOURCE_DIR} test_${name})
endforeach()
emend_add_install_test(docs ${PROJECT_SOURCE_DIR}/tests/docs test_docs)

# The longest test starts first.
set_tests_properties(install_subproject PROPERTIES COST 1000)
set_tests_properties(install_package PROPERTIES SKIP_REGULAR_EXPRESSION "OK \\(skipped")
