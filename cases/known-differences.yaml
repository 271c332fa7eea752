- case: targets/link-expression-releases
  releases: 3.18-3.19
  reason: >-
    These releases fail a configure that hands try_compile a target whose link options use $<LINK_LANGUAGE>, although
    the trial itself succeeds. The engine gives the trial's answer without that error.
- case: compilers/msvc-conventions
  releases: "4.0"
  reason: With Microsoft's tools these releases put /machine into the linker's flags. The engine does not.
- case: compilers/windows-host-variables
  reason: >-
    Where a toolchain file states that the compiler is MSVC, the engine sets neither the MSVC variables nor the build
    type. It does not move the default install prefix to the 64-bit Program Files once the pointer size is known, it
    searches MSYSTEM_PREFIX where CMake does not, and it words the help of CMAKE_BUILD_TYPE in its own way.
- case: targets/file-sets
  releases: 3.23-4.3
  reason: After the error for a bad name or type, these releases keep the refused file set, and the engine does not.
