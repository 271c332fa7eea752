title: The distribution is read from os-release below the sysroot
rules: [toolchain.host-distribution]
releases: ">=3.22"
tree:
  etc/os-release: "# comment\nID=zed\nPRETTY_NAME=\"Zed 'one' 1\"\n"
steps:
  - code: |
      if(POLICY CMP0221)
        cmake_policy(SET CMP0221 OLD)
      endif()
      set(CMAKE_SYSROOT $ROOT)
      cmake_host_system_information(RESULT ANSWERS QUERY DISTRIB_ID DISTRIB_PRETTY_NAME DISTRIB_ZED)
      cmake_host_system_information(RESULT ALL QUERY DISTRIB_INFO)
    observe: [ANSWERS, ALL, ALL_ID]
  - code: |
      cmake_policy(SET CMP0221 NEW)
      cmake_host_system_information(RESULT ASKED QUERY FROM_SYSROOT ON DISTRIB_ID)
      cmake_host_system_information(RESULT host QUERY DISTRIB_ID)
      string(COMPARE EQUAL "${host}" zed HOST_IS_ZED)
    releases: ">=4.5"
    expect: {ASKED: zed, HOST_IS_ZED: 0}
