set_property(TARGET Zed::zed APPEND PROPERTY INTERFACE_LINK_LIBRARIES "${prefix}/lib/libhelper.a")
