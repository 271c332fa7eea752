- case: toolchain/project-odd-arguments [ARGUMENTS=Zed]
  reason: For an unknown language CMake also reports each module that it misses. The engine gives one error.
- case: targets/expression-releases
  releases: [3.6-3.7, "3.11", "3.14", "3.23", 3.25-3.26, "3.29", "4.2"]
  reason: CMake reports an unknown generator expression in try_compile once each time that it evaluates it. The engine gives one error.
- case: found/suffix-with-backslash
  releases: <3.18
  reason: These releases take a backslash in a suffix for a slash in find_library. The engine does not.
