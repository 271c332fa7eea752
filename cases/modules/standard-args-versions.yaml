title: find_package_handle_standard_args compares the version that was found
rules: [modules.standard-args-versions]
cache: {CMAKE_MODULE_PATH: $ROOT}
tree:
  FindZed.cmake: |
    include(FindPackageHandleStandardArgs)
    find_package_handle_standard_args(Zed REQUIRED_VARS CMAKE_VERSION VERSION_VAR found)
steps:
  - code: |
      macro(ask)
        find_package(Zed ${ARGV} QUIET)
        list(APPEND ANSWERS "${found} for ${ARGV0} ${Zed_FOUND}")
      endmacro()
      ask(1)
      set(found 1.2.3)
      ask(1.2)
      ask(1.10)
      ask(1.2 EXACT)
      ask(1.2.3.0 EXACT)
      ask(1.1 EXACT)
      set(found "")
      ask(0)
      ask(1)
    observe: [ANSWERS]
