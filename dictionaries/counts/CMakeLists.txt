# Builds the word counts and the detector of languages into EMEND_LANGUAGE_DIR.

if(PROJECT_IS_TOP_LEVEL)
  set(default_source auto)
else()
  set(default_source none)
endif()
set(EMEND_WORD_COUNTS ${default_source} CACHE STRING
  "auto, wordfreq, onboard, none, or a folder that scripts/fetch-word-counts has printed")

if(EMEND_WORD_COUNTS STREQUAL none)
  return()
elseif(EMEND_WORD_COUNTS MATCHES "^(auto|wordfreq|onboard)$")
  execute_process(
    COMMAND ${PROJECT_SOURCE_DIR}/scripts/fetch-word-counts
      ${PROJECT_BINARY_DIR}/word-counts ${EMEND_WORD_COUNTS}
    OUTPUT_VARIABLE source OUTPUT_STRIP_TRAILING_WHITESPACE)
else()
  set(source ${EMEND_WORD_COUNTS})
endif()
if(NOT EXISTS "${source}/name")
  if(NOT EMEND_WORD_COUNTS STREQUAL auto)
    message(FATAL_ERROR "The word counts ${EMEND_WORD_COUNTS} could not be had")
  endif()
  message(WARNING "No word counts could be downloaded, so Emend will not detect languages. "
    "Run CMake again when the network is back.")
  return()
endif()

find_package(nlohmann_json REQUIRED)
find_package(ZLIB REQUIRED)
add_executable(emend_counts_builder main.cpp sources.cpp)
target_link_libraries(emend_counts_builder PRIVATE
  emend_suggest nlohmann_json::nlohmann_json ZLIB::ZLIB)
set_target_properties(emend_counts_builder PROPERTIES OUTPUT_NAME build-counts
  RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

# The builder is relinked after any change to the engine. Only these decide what it writes.
file(GLOB inputs CONFIGURE_DEPENDS languages.txt *.cpp
  ${PROJECT_SOURCE_DIR}/engine/language/language_model_writer.cpp
  ${PROJECT_SOURCE_DIR}/engine/language/word_counts.cpp)
add_custom_command(OUTPUT ${EMEND_LANGUAGE_DIR}/detector
  COMMAND emend_counts_builder ${CMAKE_CURRENT_SOURCE_DIR}/languages.txt ${source} ${EMEND_LANGUAGE_DIR}
  DEPENDS ${inputs} ${source}/name
  COMMENT "Building the word counts")
add_custom_target(emend_word_counts DEPENDS ${EMEND_LANGUAGE_DIR}/detector)
add_dependencies(emend_dictionaries emend_word_counts)
