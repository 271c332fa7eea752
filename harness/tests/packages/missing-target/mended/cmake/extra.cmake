include(CMakeFindDependencyMacro)
find_dependency(Dep)
set_property(TARGET Zed::zed APPEND PROPERTY INTERFACE_LINK_LIBRARIES Dep::dep)
