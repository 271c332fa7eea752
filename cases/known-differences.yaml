- case: toolchain/project-odd-arguments [ARGUMENTS=Zed]
  reason: For an unknown language CMake also reports each module that it misses. The engine gives one error.
