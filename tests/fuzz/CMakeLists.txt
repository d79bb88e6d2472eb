# Builds <name>_fuzzer.cpp into a libFuzzer program, linked with the libraries that follow.
# Without EMEND_FUZZ it is only compiled, so that it keeps up with the engine.
function(emend_add_fuzzer name)
  if(EMEND_FUZZ)
    add_executable(${name}_fuzzer ${name}_fuzzer.cpp)
    target_compile_options(${name}_fuzzer PRIVATE -O1)
    target_link_options(${name}_fuzzer PRIVATE -fsanitize=fuzzer)
  else()
    add_library(${name}_fuzzer OBJECT ${name}_fuzzer.cpp)
  endif()
  target_include_directories(${name}_fuzzer PRIVATE ${PROJECT_SOURCE_DIR}/tests)
  target_link_libraries(${name}_fuzzer PRIVATE ${ARGN})
endfunction()

emend_add_fuzzer(encoding emend_unicode)
emend_add_fuzzer(formats emend_document)
emend_add_fuzzer(ignore_rules emend_document)
