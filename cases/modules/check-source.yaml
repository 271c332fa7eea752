title: A source check is made once, and fails on FAIL_REGEX
rules: [modules.check-source]
platforms: [linux]
languages: [C]
steps:
  - code: |
      include(CheckCSourceCompiles)
      include(CheckCSourceRuns)
      check_c_source_compiles("int main(void) { return GOOD; }" GOOD)
      check_c_source_compiles("broken" GOOD)
      check_c_source_compiles("#warning zed\nint main(void) { return 0; }" WARNS FAIL_REGEX "warning.*zed")
      check_c_source_runs("int main(void) { return 4; }" RUNS)
    expect: {GOOD: 1, WARNS: "", RUNS: "", RUNS_EXITCODE: 4}
