title: Commands that shape a build leave little to see
rules: [targets.build-commands]
tree: {src/b.c: , src/a.cpp: , src/a.h: }
steps:
  - code: |
      install(FILES a DESTINATION d COMPONENT Runtime)
      install(CODE "")
      get_cmake_property(components COMPONENTS)
      source_group(g FILES a)
    observe: [components]
  - code: |
      aux_source_directory($ROOT/src sources)
      list(SORT sources)
    observe: [sources]
  - code: |
      foreach(name cmake_file_api cmake_instrumentation discover_tests add_custom_rule)
        if(COMMAND ${name})
          list(APPEND known ${name})
        endif()
      endforeach()
    observe: [known]
  - code: install(TARGETS missing DESTINATION d)
    fails: true
  - code: install(NOTHING)
    fails: true
