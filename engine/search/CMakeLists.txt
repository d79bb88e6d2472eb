emend_add_layer(search emend_distance)

if(EMEND_FUZZ)
  # It holds no parser, and instrumenting its kernels takes minutes.
  target_compile_options(emend_search PRIVATE -fno-sanitize=all)
endif()
