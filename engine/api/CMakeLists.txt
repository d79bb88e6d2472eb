# emend_api is the C ABI for what is linked into the command; libemend exports the same code.
emend_add_layer(api emend_check)
target_include_directories(emend_api PUBLIC ${PROJECT_SOURCE_DIR}/include)

add_library(emend_shared SHARED $<TARGET_OBJECTS:emend_api>)
add_library(Emend::emend ALIAS emend_shared)
target_include_directories(emend_shared PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_link_libraries(emend_shared PRIVATE emend_check)
target_link_options(emend_shared PRIVATE
  LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
set_target_properties(emend_shared PROPERTIES
  OUTPUT_NAME emend VERSION ${PROJECT_VERSION} SOVERSION 0 LINKER_LANGUAGE CXX
  LINK_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
