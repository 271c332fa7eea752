include(CMakeFindDependencyMacro)
find_dependency(Core)
