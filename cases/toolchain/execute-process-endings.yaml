title: RESULT_VARIABLE says why a program did not finish
rules: [toolchain.execute-process-endings]
platforms: [linux]
steps:
  - code: |
      execute_process(COMMAND $ROOT/missing RESULT_VARIABLE MISSING)
      execute_process(COMMAND sleep 5 TIMEOUT 0.05 RESULT_VARIABLE LATE)
      execute_process(COMMAND sh -c "kill -9 $$" RESULT_VARIABLE KILLED)
      execute_process(COMMAND sh -c "kill -15 $$" RESULT_VARIABLE TERMINATED)
    observe: [MISSING, LATE, KILLED, TERMINATED]
