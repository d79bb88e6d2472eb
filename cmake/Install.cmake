# The command and the library find the dictionaries beside themselves, so a prefix can be moved.
install(TARGETS emend emend_shared)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/include/ TYPE INCLUDE)
install(DIRECTORY ${EMEND_DICTIONARY_DIR} DESTINATION share/emend)
