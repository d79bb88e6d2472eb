# For scripts/package: builds that need no library but the system's own.

# Its ICU is static, so whatever uses it must link the data too.
target_link_libraries(ICU::uc INTERFACE ICU::data)

if(EMEND_PORTABLE_OPTIMISATION)
  set(CMAKE_CXX_FLAGS_RELEASE "${EMEND_PORTABLE_OPTIMISATION} -DNDEBUG")
endif()
if(EMSCRIPTEN)
  # Its linker lacks --as-needed.
  set_directory_properties(PROPERTIES LINK_OPTIONS "")
  set(CMAKE_POSITION_INDEPENDENT_CODE OFF)
  # A stored size has 64 bits, and is narrowed to size_t after it has been held against the file's.
  add_compile_options(-Wno-c++11-narrowing -Wno-character-conversion)
endif()
