title: A keyword declared as an option and with a value takes none
rules: [commands.cmake_parse_arguments]
releases: ">=3.7"
steps:
  - code: |
      function(parse)
        cmake_parse_arguments(PARSE_ARGV 0 p "S" "S" "")
        set(r "${p_UNPARSED_ARGUMENTS}" PARENT_SCOPE)
        if(DEFINED p_S)
          set(r "defined as '${p_S}'" PARENT_SCOPE)
        endif()
      endfunction()
      parse(S 1)
    observe: [r]
