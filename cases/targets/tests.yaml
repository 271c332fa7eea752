title: Tests can be asked about, and have properties
rules: [targets.build-commands]
tree:
  sub/CMakeLists.txt: add_test(inner true)
steps:
  - code: |
      enable_testing()
      add_test(NAME zed COMMAND true WORKING_DIRECTORY /w)
      add_test(plain true)
      set_tests_properties(zed plain PROPERTIES TIMEOUT 5)
      get_test_property(zed TIMEOUT timeout)
      get_test_property(missing TIMEOUT missing)
      get_property(directory TEST zed PROPERTY WORKING_DIRECTORY)
      get_directory_property(tests TESTS)
      if(TEST zed)
        set(exists yes)
      endif()
    observe: [CMAKE_TESTING_ENABLED, timeout, missing, directory, tests, exists]
  - code: |
      add_subdirectory($ROOT/sub sub)
      set_property(TEST inner DIRECTORY $ROOT/sub PROPERTY P 1)
    fails: "<3.28"
  - code: add_test(NAME zed COMMAND false)
    fails: true
  - code: set_property(TEST missing PROPERTY P 1)
    fails: true
