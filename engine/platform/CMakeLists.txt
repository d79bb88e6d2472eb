# The headers are the same for every system. Each subfolder implements them for one kind.
emend_add_layer(platform Threads::Threads ${CMAKE_DL_LIBS})
