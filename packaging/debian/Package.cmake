# `cpack` in the build folder makes one Debian package of all that is installed.

set(CPACK_GENERATOR DEB)
set(CPACK_SOURCE_GENERATOR "")
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_PACKAGE_NAME emend)
set(CPACK_PACKAGE_CONTACT "Emend maintainers <maintainers@users.noreply.emend.example>"
  CACHE STRING "The package's maintainer")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "spell-checker and fuzzy-completion engine")
set(CPACK_STRIP_FILES ON)
# By component, so that the install_manifest.txt of a real installation is left alone.
set(CPACK_INSTALL_CMAKE_PROJECTS ${PROJECT_BINARY_DIR} ${PROJECT_NAME} emend /)

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION text)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
"Emend checks the spelling of text, markup, source code and office documents,
and tells typos from jargon. English is built in, and it reads any Hunspell
dictionary.

This package has the command, the C library with its headers, and plugins for
Neovim, Vim, Emacs and Enchant.")
# These are loaded on first use, so no tool can find them. staging.cmake adds the linked ones.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libzip4 | libzip5, libpoppler-glib8")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "git, hunspell-dictionary, libicu-dev, libre2-dev")

file(CONFIGURE OUTPUT debian/shlibs
  CONTENT "libemend ${PROJECT_VERSION_MAJOR} emend (>= ${PROJECT_VERSION})\n")
file(CONFIGURE OUTPUT debian/triggers CONTENT "activate-noawait ldconfig\n")
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA
  ${CMAKE_CURRENT_BINARY_DIR}/debian/shlibs ${CMAKE_CURRENT_BINARY_DIR}/debian/triggers)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)

set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/staging.cmake)
set(CPACK_EMEND_LIBDIR ${CMAKE_INSTALL_LIBDIR})
set(CPACK_EMEND_MISSING_NOTICES ${missing_notices})
if(TARGET enchant_emend)
  get_target_property(CPACK_EMEND_PROVIDER_DIR enchant_emend EMEND_PROVIDER_DIR)
endif()

include(CPack)
