# For scripts/package: builds that need no library but the system's own.

# Its ICU is static, so whatever uses it must link the data too.
target_link_libraries(ICU::uc INTERFACE ICU::data)

if(EMEND_PORTABLE_OPTIMISATION)
  set(CMAKE_CXX_FLAGS_RELEASE "${EMEND_PORTABLE_OPTIMISATION} -DNDEBUG")
endif()
if(EMSCRIPTEN OR APPLE)
  # Their linkers lack --as-needed.
  set_directory_properties(PROPERTIES LINK_OPTIONS "")
endif()
if(EMSCRIPTEN)
  set(CMAKE_POSITION_INDEPENDENT_CODE OFF)
endif()
