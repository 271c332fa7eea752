set_property(TARGET Zed::zed APPEND PROPERTY INTERFACE_PRECOMPILE_HEADERS @ROOT@/builder/generated/build_info.h)
