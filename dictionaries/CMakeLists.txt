# Builds the built-in dictionaries into EMEND_DICTIONARY_DIR.

emend_find_sources(sources ${CMAKE_CURRENT_SOURCE_DIR}/builder)
add_executable(emend_dictionary_builder ${sources})
target_link_libraries(emend_dictionary_builder PRIVATE emend_suggest)
set_target_properties(emend_dictionary_builder PROPERTIES OUTPUT_NAME build-dictionary
  RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

# The builder is relinked after any change to the engine. Only these sources decide what it writes.
file(GLOB inputs CONFIGURE_DEPENDS *.recipe *.txt builder/* profiles/en.profile
  ${PROJECT_SOURCE_DIR}/engine/automaton/pack*
  ${PROJECT_SOURCE_DIR}/engine/automaton/sorted_builder.*
  ${PROJECT_SOURCE_DIR}/engine/dictionary/dictionary_file.*
  ${PROJECT_SOURCE_DIR}/engine/dictionary/word_set.*
  ${PROJECT_SOURCE_DIR}/engine/suggest/cost.h
  ${PROJECT_SOURCE_DIR}/engine/suggest/profile.cpp
  ${PROJECT_SOURCE_DIR}/engine/suggest/model/*
  ${PROJECT_SOURCE_DIR}/engine/suggest/train/*)

# Learning the model takes longest, so it is done once for both varieties.
set(EMEND_ENGLISH_MODEL "$ENV{EMEND_ENGLISH_MODEL}" CACHE FILEPATH
  "The english.model of another build folder, to save learning it again")
set(model ${EMEND_ENGLISH_MODEL})
if(NOT model)
  set(model ${CMAKE_CURRENT_BINARY_DIR}/english.model)
  add_custom_command(OUTPUT ${model}
    COMMAND emend_dictionary_builder ${CMAKE_CURRENT_SOURCE_DIR}/english.recipe ${model}
    DEPENDS ${inputs}
    COMMENT "Learning the model of English")
endif()

set(dictionaries "")
foreach(tag en_US en_GB)
  set(dictionary ${EMEND_DICTIONARY_DIR}/${tag}.emd)
  add_custom_command(OUTPUT ${dictionary}
    COMMAND ${CMAKE_COMMAND} -E make_directory ${EMEND_DICTIONARY_DIR}
    COMMAND emend_dictionary_builder ${CMAKE_CURRENT_SOURCE_DIR}/${tag}.recipe ${model}
      ${dictionary}
    DEPENDS ${inputs} ${model}
    COMMENT "Building the dictionary ${tag}")
  list(APPEND dictionaries ${dictionary})
endforeach()
add_custom_target(emend_dictionaries ALL DEPENDS ${dictionaries})
if(PROJECT_IS_TOP_LEVEL)
  add_custom_target(dictionaries)
  add_dependencies(dictionaries emend_dictionaries)
endif()

add_subdirectory(counts)
