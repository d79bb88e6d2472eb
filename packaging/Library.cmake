# The libraries, their headers, and the files by which pkg-config and CMake find them.

include(CMakePackageConfigHelpers)

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/Emend)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/include/ TYPE INCLUDE)
# Apart, so that users of the shared library need no development files of ICU.
foreach(kind shared static)
  install(TARGETS emend_${kind} EXPORT emend_${kind}
    INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
  install(EXPORT emend_${kind} NAMESPACE Emend:: DESTINATION ${package_dir})
endforeach()

set(DATA_DIR share/emend)
configure_package_config_file(EmendConfig.cmake.in EmendConfig.cmake
  INSTALL_DESTINATION ${package_dir} PATH_VARS DATA_DIR NO_SET_AND_CHECK_MACRO)
write_basic_package_version_file(EmendConfigVersion.cmake
  VERSION ${PROJECT_VERSION} COMPATIBILITY SameMajorVersion)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/EmendConfig.cmake
  ${CMAKE_CURRENT_BINARY_DIR}/EmendConfigVersion.cmake DESTINATION ${package_dir})

set(pc_prefix ${CMAKE_INSTALL_PREFIX})
cmake_path(RELATIVE_PATH pc_prefix BASE_DIRECTORY ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig)
set(pc_includedir ${CMAKE_INSTALL_FULL_INCLUDEDIR})
cmake_path(RELATIVE_PATH pc_includedir BASE_DIRECTORY ${CMAKE_INSTALL_PREFIX})
set(pc_libdir ${CMAKE_INSTALL_FULL_LIBDIR})
cmake_path(RELATIVE_PATH pc_libdir BASE_DIRECTORY ${CMAKE_INSTALL_PREFIX})
get_target_property(pc_libraries emend_static EMEND_RUNTIME)
list(APPEND pc_libraries ${CMAKE_DL_LIBS})
list(TRANSFORM pc_libraries PREPEND -l)
list(JOIN pc_libraries " " pc_libraries)
configure_file(emend.pc.in emend.pc @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/emend.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

# Debian's Python looks there below /usr.
install(DIRECTORY ${PROJECT_SOURCE_DIR}/bindings/python/emend DESTINATION lib/python3/dist-packages
  PATTERN __pycache__ EXCLUDE)
