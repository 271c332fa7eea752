include(CMakeFindDependencyMacro)
find_dependency(Dep)
