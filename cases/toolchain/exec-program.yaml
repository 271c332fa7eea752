title: exec_program runs a line through the shell, until its policy forbids it
rules: [toolchain.exec-program]
platforms: [linux]
needs: [processes]
steps:
  - code: |
      cmake_policy(PUSH)
      cmake_policy(VERSION 3.6)
      exec_program(echo ARGS "a  b; exit 2" OUTPUT_VARIABLE PRINTED RETURN_VALUE CODE)
      cmake_policy(POP)
    expect: {PRINTED: a b, CODE: 2}
  - code: exec_program(true)
    fails: ">=3.28"
