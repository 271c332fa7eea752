title: A watch sees find_package begin and end, and a watch within its callback is told too
rules: [language.watch]
tree:
  modules/FindOuter.cmake: |
    set_property(GLOBAL APPEND PROPERTY seen module)
    find_package(Inner CONFIG QUIET)
cache:
  CMAKE_MODULE_PATH: $ROOT/modules
steps:
  - code: |
      function(on_mark)
        set_property(GLOBAL APPEND PROPERTY seen mark)
      endfunction()
      function(on_name variable access value)
        if(access MATCHES "MODIFIED|REMOVED")
          set_property(GLOBAL APPEND PROPERTY seen "${access}=${value}")
          set(MARK 1)
        endif()
      endfunction()
      variable_watch(MARK on_mark)
      variable_watch(CMAKE_FIND_PACKAGE_NAME on_name)
      find_package(Outer MODULE)
      get_property(SEEN GLOBAL PROPERTY seen)
    observe: SEEN
