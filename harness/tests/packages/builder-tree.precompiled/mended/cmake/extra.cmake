set_property(TARGET Zed::zed APPEND PROPERTY INTERFACE_PRECOMPILE_HEADERS ${prefix}/include/zed/zed.h)
