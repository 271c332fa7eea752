title: CMP0174 defines a keyword's variable for an empty value
rules: [commands.cmake_parse_arguments]
releases: ">=3.7"
steps:
  - code: |
      function(parse)
        cmake_parse_arguments(PARSE_ARGV 0 p "" "S" "")
        set(r undefined PARENT_SCOPE)
        if(DEFINED p_S)
          set(r defined PARENT_SCOPE)
        endif()
      endfunction()
      parse(S "")
    observe: [r]
  - code: |
      cmake_policy(VERSION 3.7...3.30)
      function(parse_unset)
        cmake_parse_arguments(PARSE_ARGV 0 p "" "S" "")
        set(r "${p_S}|${p_KEYWORDS_MISSING_VALUES}" PARENT_SCOPE)
      endfunction()
      parse_unset(S "")
    observe: [r]
