# What is installed, and where. No installed file names the prefix, so it can be moved.

include(GNUInstallDirs)
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME emend)
set(doc_dir ${CMAKE_INSTALL_DATAROOTDIR}/doc/emend)

include(Library.cmake)
include(Copyright.cmake)
if(EMEND_BUILD_DICTIONARIES)
  # Not CMAKE_INSTALL_DATADIR: the library looks in share/emend.
  install(DIRECTORY ${EMEND_DICTIONARY_DIR} DESTINATION share/emend FILES_MATCHING PATTERN *.emd)
  install(DIRECTORY ${EMEND_LANGUAGE_DIR} DESTINATION share/emend OPTIONAL)
endif()
if(EMEND_BUILD_COMMAND)
  include(Command.cmake)
  include(Plugins.cmake)
endif()
if(PROJECT_IS_TOP_LEVEL AND EMEND_BUILD_COMMAND)
  include(debian/Package.cmake)
endif()
