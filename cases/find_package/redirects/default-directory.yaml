title: The redirects directory is in the build tree, and is emptied by each configure
rules: [find_package.redirects-directory]
releases: ">=3.24"
steps:
  - code: |
      file(RELATIVE_PATH WHERE "${CMAKE_BINARY_DIR}" "${CMAKE_FIND_PACKAGE_REDIRECTS_DIR}")
      get_property(TYPE CACHE CMAKE_FIND_PACKAGE_REDIRECTS_DIR PROPERTY TYPE)
      if(IS_DIRECTORY "${CMAKE_FIND_PACKAGE_REDIRECTS_DIR}")
        file(WRITE "${CMAKE_FIND_PACKAGE_REDIRECTS_DIR}/ZedConfig.cmake" "")
      endif()
      find_package(Zed)
    expect: {WHERE: CMakeFiles/pkgRedirects, TYPE: STATIC, Zed_FOUND: 1}
  - configure: {}
  - find_package: Zed QUIET
    expect: {Zed_FOUND: 0}
