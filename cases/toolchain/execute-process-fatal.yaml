title: A failing program may be an error
rules: [toolchain.execute-process-fatal]
platforms: [linux]
releases: ">=3.19"
steps:
  - code: execute_process(COMMAND false COMMAND true COMMAND_ERROR_IS_FATAL LAST)
  - code: execute_process(COMMAND false COMMAND true COMMAND_ERROR_IS_FATAL ANY)
    fails: true
  - configure: {}
  - code: |
      set(CMAKE_EXECUTE_PROCESS_COMMAND_ERROR_IS_FATAL ANY)
      execute_process(COMMAND false)
    fails: ">=4.0"
