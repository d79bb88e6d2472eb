# emend_api is the C ABI for what is linked into the command; libemend exports the same code.
emend_add_layer(api emend_session)
target_include_directories(emend_api PUBLIC ${PROJECT_SOURCE_DIR}/include)

add_library(emend_shared SHARED $<TARGET_OBJECTS:emend_api>)
add_library(Emend::emend ALIAS emend_shared)
target_include_directories(emend_shared PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_link_libraries(emend_shared PRIVATE emend_session)
target_link_options(emend_shared PRIVATE
  LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
set_target_properties(emend_shared PROPERTIES
  OUTPUT_NAME emend EXPORT_NAME emend LINKER_LANGUAGE CXX
  VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR}
  LINK_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/exports.map)

# libemend.a holds every layer. A C compiler must be told of the C++ runtime.
list(TRANSFORM layers REPLACE ".+" "$<TARGET_OBJECTS:emend_\\0>" OUTPUT_VARIABLE objects)
set(runtime ${CMAKE_CXX_IMPLICIT_LINK_LIBRARIES})
list(REMOVE_ITEM runtime ${CMAKE_C_IMPLICIT_LINK_LIBRARIES})
add_library(emend_static STATIC ${objects})
add_library(Emend::emend_static ALIAS emend_static)
target_include_directories(emend_static PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_link_libraries(emend_static PRIVATE
  $<BUILD_INTERFACE:${EMEND_RE2_LIBRARY}> $<INSTALL_INTERFACE:re2>
  ICU::uc ICU::data Threads::Threads ${CMAKE_DL_LIBS} ${runtime})
set_target_properties(emend_static PROPERTIES
  OUTPUT_NAME emend LINKER_LANGUAGE CXX ARCHIVE_OUTPUT_DIRECTORY ${CMAKE_LIBRARY_OUTPUT_DIRECTORY}
  EMEND_RUNTIME "${runtime}")
