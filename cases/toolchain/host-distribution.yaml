title: The distribution is read from os-release below the sysroot
rules: [toolchain.host-distribution]
platforms: [linux]
releases: ">=3.22"
tree:
  etc/os-release: "# comment\nID=zed\nPRETTY_NAME=\"Zed 'one' 1\"\n"
steps:
  - code: |
      set(CMAKE_SYSROOT $ROOT)
      cmake_host_system_information(RESULT ANSWERS QUERY DISTRIB_ID DISTRIB_PRETTY_NAME DISTRIB_ZED)
      cmake_host_system_information(RESULT ALL QUERY DISTRIB_INFO)
    observe: [ANSWERS, ALL, ALL_ID]
