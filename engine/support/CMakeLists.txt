emend_add_layer(support Threads::Threads ${CMAKE_DL_LIBS})
target_compile_definitions(emend_support PRIVATE EMEND_VERSION_TEXT="${PROJECT_VERSION}")
