title: A validator that is missing, undefined or a macro is an error
rules: [search.validator-function]
matrix: {NAME: ["", undefined, A_MACRO]}
steps:
  - code: |
      macro(a_macro)
      endmacro()
  - find_file: ZED NAMES zed.h VALIDATOR $NAME
    fails: ">=3.25"
