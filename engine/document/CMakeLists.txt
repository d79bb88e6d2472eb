emend_add_layer(document emend_unicode ${CMAKE_DL_LIBS})
