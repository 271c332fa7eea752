set_property(TARGET Zed::zed APPEND PROPERTY INTERFACE_INCLUDE_DIRECTORIES "${prefix}/include/zed")
