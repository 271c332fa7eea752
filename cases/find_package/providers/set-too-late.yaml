title: A provider can be set only from the first project() call's top-level includes
rules: [find_package.provider-setting]
releases: ">=3.18"
steps:
  - code: |
      macro(provide)
      endmacro()
      cmake_language(SET_DEPENDENCY_PROVIDER provide SUPPORTED_METHODS FIND_PACKAGE)
    fails: true
