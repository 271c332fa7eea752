set_property(TARGET Zed::zed APPEND PROPERTY INTERFACE_LINK_LIBRARIES "$<$<CONFIG:Debug>:${prefix}/lib/libzed.a>")
