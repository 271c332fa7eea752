title: execute_process captures, pipes and redirects
rules: [toolchain.execute-process]
platforms: [linux]
tree:
  work/in.txt: "b\na\n"
steps:
  - code: execute_process(COMMAND sh -c "echo out; echo err >&2; exit 3" RESULT_VARIABLE CODE OUTPUT_VARIABLE OUT ERROR_VARIABLE ERR ERROR_STRIP_TRAILING_WHITESPACE)
    expect: {CODE: 3, OUT: "out\n", ERR: err}
  - code: execute_process(COMMAND sh -c "echo err >&2" OUTPUT_VARIABLE BOTH ERROR_VARIABLE BOTH)
    expect: {BOTH: "err\n"}
  - code: |
      execute_process(COMMAND sort COMMAND tr ab AB WORKING_DIRECTORY $ROOT/work INPUT_FILE $ROOT/work/in.txt OUTPUT_FILE $ROOT/work/out.txt)
      file(READ $ROOT/work/out.txt PIPED)
    expect: {PIPED: "A\nB\n"}
  - code: |
      set(ENV{ZED} value)
      execute_process(COMMAND sh -c "echo $ZED; pwd" WORKING_DIRECTORY $ROOT/work OUTPUT_VARIABLE SEEN)
      execute_process(COMMAND echo hidden OUTPUT_VARIABLE QUIET OUTPUT_QUIET)
    expect: {SEEN: "value\n$ROOT/work\n", QUIET: ""}
  - code: execute_process(COMMAND sh -c "while echo y; do sleep 0.02; done" COMMAND head -n 1 OUTPUT_VARIABLE FIRST ERROR_QUIET)
    expect: {FIRST: "y\n"}
