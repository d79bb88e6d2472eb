emend_add_layer(support emend_platform)
target_compile_definitions(emend_support PRIVATE EMEND_VERSION_TEXT="${PROJECT_VERSION}")
