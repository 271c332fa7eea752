title: Flags come from the environment and the toolchain file
rules: [toolchain.flags]
platforms: [linux]
languages: [C]
env: {CFLAGS: -DA, LDFLAGS: -L/zed}
toolchain: |
  set(CMAKE_C_FLAGS_INIT -DB)
  set(CMAKE_C_FLAGS_RELEASE_INIT -DC)
steps:
  - code: |
      foreach(kind C_FLAGS C_FLAGS_RELEASE C_FLAGS_DEBUG EXE_LINKER_FLAGS)
        string(REGEX MATCHALL "[^ ]+" ${kind} "${CMAKE_${kind}}")
      endforeach()
    observe: [C_FLAGS, C_FLAGS_RELEASE, C_FLAGS_DEBUG, EXE_LINKER_FLAGS]
