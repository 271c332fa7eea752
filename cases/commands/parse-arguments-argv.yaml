title: PARSE_ARGV and PARSE_ARGN keep semicolons and empty arguments
rules: [commands.cmake_parse_arguments]
steps:
  - code: |
      function(parse named)
        cmake_parse_arguments(${ARGV0} p "" "S" "M")
        set(r "${p_S}|${p_M}|${p_UNPARSED_ARGUMENTS}" PARENT_SCOPE)
      endfunction()
      parse("PARSE_ARGV;1" "u;v" S "a;b" M "" "c;d")
    observe: [r]
  - code: parse(PARSE_ARGN x S y)
    observe: [r]
