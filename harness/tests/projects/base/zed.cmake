macro(zed directory version)
  get_filename_component(zed_prefix ${directory}/../../.. ABSOLUTE)
  set(Zed_VERSION ${version})
  if(NOT TARGET Zed::zed)
    add_library(Zed::zed STATIC IMPORTED)
    set_target_properties(Zed::zed PROPERTIES
      IMPORTED_LOCATION ${zed_prefix}/lib/libzed.a INTERFACE_INCLUDE_DIRECTORIES ${zed_prefix}/include)
  endif()
endmacro()
