find_dependency(Dep)
