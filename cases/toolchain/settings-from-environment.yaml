title: Environment variables give cache entries their first values, some before the toolchain file runs
rules: [toolchain.settings-from-environment]
platforms: [linux]
env:
  CMAKE_BUILD_TYPE: Small
  CMAKE_CROSSCOMPILING_EMULATOR: emulate
  CMAKE_TEST_LAUNCHER: launch
  CMAKE_INTERMEDIATE_DIR_STRATEGY: SHORT
  CMAKE_EXPORT_COMPILE_COMMANDS: 1
  CMAKE_COLOR_DIAGNOSTICS: ON
  CMAKE_DISABLE_PRECOMPILE_HEADERS: 1
toolchain: |
  macro(list_settings result)
    set(${result} "")
    foreach(name BUILD_TYPE CROSSCOMPILING_EMULATOR TEST_LAUNCHER INTERMEDIATE_DIR_STRATEGY EXPORT_COMPILE_COMMANDS
        COLOR_DIAGNOSTICS COLOR_MAKEFILE DISABLE_PRECOMPILE_HEADERS VERBOSE_MAKEFILE)
      get_property(type CACHE CMAKE_${name} PROPERTY TYPE)
      if(type)
        list(APPEND ${result} "${name}:${type}=${CMAKE_${name}}")
      endif()
    endforeach()
  endmacro()
  list_settings(EARLY)
steps:
  - code: list_settings(LATE)
    observe: [EARLY, LATE]
