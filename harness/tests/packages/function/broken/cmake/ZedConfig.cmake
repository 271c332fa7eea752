get_filename_component(prefix "${CMAKE_CURRENT_LIST_DIR}" DIRECTORY)
if(NOT is_loaded)
  set(is_loaded TRUE)
  add_library(Zed::zed STATIC IMPORTED)
  set_target_properties(Zed::zed PROPERTIES
    IMPORTED_LOCATION "${prefix}/lib/libzed.a"
    INTERFACE_INCLUDE_DIRECTORIES "${prefix}/include")
endif()
