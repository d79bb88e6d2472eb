# Builds the built-in dictionaries into EMEND_DICTIONARY_DIR.

emend_find_sources(sources ${CMAKE_CURRENT_SOURCE_DIR}/builder)
add_executable(build-dictionary ${sources})
target_link_libraries(build-dictionary PRIVATE emend_suggest)
set_target_properties(build-dictionary PROPERTIES
  RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

# The builder is relinked after any change to the engine. Only these sources decide what it writes.
file(GLOB inputs CONFIGURE_DEPENDS *.recipe *.txt builder/* profiles/en.profile
  ${PROJECT_SOURCE_DIR}/engine/automaton/pack*
  ${PROJECT_SOURCE_DIR}/engine/dictionary/dictionary_file.*
  ${PROJECT_SOURCE_DIR}/engine/suggest/*)

set(dictionaries "")
foreach(tag en_US en_GB)
  set(dictionary ${EMEND_DICTIONARY_DIR}/${tag}.emd)
  add_custom_command(OUTPUT ${dictionary}
    COMMAND ${CMAKE_COMMAND} -E make_directory ${EMEND_DICTIONARY_DIR}
    COMMAND build-dictionary ${CMAKE_CURRENT_SOURCE_DIR}/${tag}.recipe ${dictionary}
    DEPENDS ${inputs}
    COMMENT "Building the dictionary ${tag}")
  list(APPEND dictionaries ${dictionary})
endforeach()
add_custom_target(dictionaries ALL DEPENDS ${dictionaries})
