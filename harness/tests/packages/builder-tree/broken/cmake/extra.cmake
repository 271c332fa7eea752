set_property(TARGET Zed::zed APPEND PROPERTY INTERFACE_COMPILE_OPTIONS -I@ROOT@/builder/generated)
