# In order: a folder may use only those before it. scripts/check-layers reads this list.
set(layers platform support unicode distance automaton search dictionary language suggest match catalog document check project session api)
foreach(layer IN LISTS layers)
  add_subdirectory(${layer})
endforeach()
