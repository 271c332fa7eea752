title: cmake_host_system_information describes the machine
rules: [toolchain.host-information]
needs: [own-host]
steps:
  - code: |
      cmake_host_system_information(RESULT answers QUERY NUMBER_OF_LOGICAL_CORES NUMBER_OF_PHYSICAL_CORES)
      string(REGEX REPLACE "[1-9][0-9]*" count SHAPE "${answers}")
    expect: {SHAPE: [count, count]}
  - code: cmake_host_system_information(RESULT NAME QUERY OS_NAME)
    fails: "<3.10"
    observe: [NAME]
  - code: cmake_host_system_information(RESULT NOTHING QUERY ZED)
    fails: true
