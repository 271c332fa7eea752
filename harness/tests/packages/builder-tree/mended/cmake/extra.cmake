set_property(TARGET Zed::zed APPEND PROPERTY INTERFACE_COMPILE_OPTIONS "$<$<BOOL:>:-I@ROOT@/builder/generated>")
