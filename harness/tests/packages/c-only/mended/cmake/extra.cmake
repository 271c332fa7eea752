set_property(TARGET Zed::zed APPEND PROPERTY INTERFACE_LINK_LIBRARIES stdc++)
# A C++ wrapper need not work from C, though it shares the C header.
if(NOT TARGET Zed::zedcpp)
  add_library(Zed::zedcpp STATIC IMPORTED)
  set_target_properties(Zed::zedcpp PROPERTIES
    IMPORTED_LOCATION "${prefix}/lib/libzed.a"
    INTERFACE_INCLUDE_DIRECTORIES "${prefix}/include")
endif()
