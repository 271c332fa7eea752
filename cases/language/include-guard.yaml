title: include_guard lasts as long as its scope
rules: [language.include-guard]
tree:
  scoped.cmake: |
    include_guard()
    set(ENV{RUNS} "$ENV{RUNS}s")
  global.cmake: |
    include_guard(GLOBAL)
    set(ENV{RUNS} "$ENV{RUNS}g")
  directory.cmake: |
    include_guard(DIRECTORY)
    set(ENV{RUNS} "$ENV{RUNS}d")
steps:
  - code: |
      function(f)
        foreach(name scoped scoped global directory)
          include($ROOT/${name}.cmake)
        endforeach()
      endfunction()
      f()
      f()
      set(R $ENV{RUNS})
    observe: [R]
    fails: "<3.10"
