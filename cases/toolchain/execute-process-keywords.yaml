title: A keyword that a release does not know goes to the program
rules: [toolchain.execute-process-keywords]
platforms: [linux]
steps:
  - code: |
      foreach(option "ENCODING;NONE" "RESULTS_VARIABLE;ALL" "COMMAND_ECHO;NONE" ECHO_ERROR_VARIABLE "ENVIRONMENT;A=b")
        execute_process(OUTPUT_VARIABLE printed OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND echo ${option})
        list(APPEND PASSED_ON ${printed})
      endforeach()
    observe: [PASSED_ON, ALL]
  - code: execute_process(COMMAND printenv A OUTPUT_VARIABLE A ENVIRONMENT A=b ENVIRONMENT_MODIFICATION A=path_list_prepend:c)
    releases: ">=4.4"
    expect: {A: "c:b\n"}
  - code: execute_process(OUTPUT_QUIET)
    fails: true
