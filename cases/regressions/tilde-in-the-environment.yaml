title: A tilde in a directory from the environment is the home directory, not a folder of that name
rules: [search.home]
platforms: [linux]
releases: 3.31-4.1
tree:
  me/a/zed.h:
  me/a/$EXE(zed):
  me/a/ZedConfig.cmake:
steps:
  - code: |
      set(ENV{HOME} $ROOT/me)
      file(COPY $ROOT/me/a DESTINATION ${CMAKE_BINARY_DIR}/~)
      set(ENV{CMAKE_INCLUDE_PATH} ~/a)
      set(ENV{PATH} ~/a)
      set(ENV{Zed_ROOT} ~/a)
  - find_path: HEADER zed.h
  - find_program: PROGRAM zed
  - find_file: HINTED zed.h HINTS ENV Zed_ROOT NO_DEFAULT_PATH
  - find_package: Zed QUIET
  - code: |
      set(Yak_DIR ~/a)
      find_package(Yak CONFIGS ZedConfig.cmake QUIET NO_DEFAULT_PATH)
      get_filename_component(AS_PROGRAM ~/a/zed PROGRAM)
      find_program(BY_NAME ~/a/zed NO_DEFAULT_PATH)
    observe: [Yak_CONFIG, AS_PROGRAM, BY_NAME]
