set_property(TARGET Zed::zed APPEND PROPERTY INTERFACE_LINK_DIRECTORIES "$<$<CONFIG:Release>:${prefix}/lib>")
