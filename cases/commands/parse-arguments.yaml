title: cmake_parse_arguments sorts arguments by keyword
rules: [commands.cmake_parse_arguments]
steps:
  - code: |
      set(p_T stale)
      cmake_parse_arguments(p "O;P" "S;T" "M" x O S 1 y M "2;3" "" S 4 M 5)
    observe: [p_O, p_P, p_S, p_T, p_M, p_UNPARSED_ARGUMENTS]
  - code: cmake_parse_arguments(p "" "S;T" "M" T 1 M T S)
    observe: [p_S, p_T, p_M, p_UNPARSED_ARGUMENTS, p_KEYWORDS_MISSING_VALUES]
  - code: cmake_parse_arguments(p "S" "S" "" S 1)
    observe: [p_S, p_UNPARSED_ARGUMENTS]
