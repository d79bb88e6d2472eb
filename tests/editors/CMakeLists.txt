# These start the real editors, and the command as an editor would.
find_program(PYTHON python3 REQUIRED)

foreach(name code_server emacs enchant ispell lsp neovim same_answers vim vscode)
  add_test(NAME editors_${name} COMMAND ${PYTHON} -B -m unittest -v test_${name}
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_tests_properties(editors_${name} PROPERTIES TIMEOUT 300 ENVIRONMENT
    "EMEND_BUILD=${PROJECT_BINARY_DIR};PYTHONPATH=${PROJECT_SOURCE_DIR}/bench")
endforeach()
set_tests_properties(editors_code_server editors_enchant editors_vscode PROPERTIES
  SKIP_REGULAR_EXPRESSION "OK \\(skipped")
# Both bundle the extension into its dist folder.
set_tests_properties(editors_code_server editors_vscode PROPERTIES RESOURCE_LOCK vscode)
