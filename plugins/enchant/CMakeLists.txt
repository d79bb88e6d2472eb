find_package(PkgConfig QUIET)
pkg_check_modules(ENCHANT QUIET IMPORTED_TARGET enchant-2>=2.2 glib-2.0)
if(NOT ENCHANT_FOUND)
  message(STATUS "The Enchant provider is not built: it needs Enchant 2.2 or later")
  return()
endif()

add_library(enchant_emend MODULE provider.cpp)
set_target_properties(enchant_emend PROPERTIES PREFIX "")
# Enchant reads one folder, whatever the prefix. With the engine inside, a link there is enough.
target_link_libraries(enchant_emend PRIVATE
  emend_plugin_common Emend::emend_static PkgConfig::ENCHANT)
target_link_options(enchant_emend PRIVATE LINKER:--exclude-libs,ALL)

pkg_get_variable(enchant_libraries enchant-2 libdir)
set_target_properties(enchant_emend PROPERTIES EMEND_PROVIDER_DIR ${enchant_libraries}/enchant-2)
