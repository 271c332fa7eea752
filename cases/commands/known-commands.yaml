title: The rare and the retired commands exist
rules: [commands.known-commands]
steps:
  - code: |
      foreach(name IN ITEMS build_name cmake_pkg_config create_test_sourcelist export_library_dependencies
          fltk_wrap_ui include_external_msproject load_command output_required_files qt_wrap_cpp qt_wrap_ui
          subdir_depends subdirs use_mangled_mesa utility_source variable_requires no_such_command)
        if(NOT COMMAND ${name})
          list(APPEND UNKNOWN ${name})
        endif()
      endforeach()
    observe: [UNKNOWN]
