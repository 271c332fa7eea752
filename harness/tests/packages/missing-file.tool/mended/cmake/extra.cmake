if(NOT TARGET Zed::tool)
  add_executable(Zed::tool IMPORTED)
  set_property(TARGET Zed::tool PROPERTY IMPORTED_LOCATION "${prefix}/bin/zed-tool")
endif()
