emend_add_layer(project emend_check)

# toml++ is slow to compile and never on a hot path.
set_source_files_properties(config/config_file.cpp PROPERTIES
  SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS $<$<CONFIG:Release,RelWithDebInfo>:-O1>)
