title: On Windows, paths have drives, servers and two kinds of slash
rules: [commands.file, commands.get_filename_component]
platforms: [windows]
steps:
  - code: |
      get_filename_component(name [[Q:\a\b.c]] NAME)
      get_filename_component(directory [[Q:\a]] DIRECTORY)
      get_filename_component(server [[\\server\share\a]] DIRECTORY)
      get_filename_component(absolute [[..\b]] ABSOLUTE BASE_DIR Q:/x/y)
    observe: [name, directory, server, absolute]
  - code: |
      file(TO_CMAKE_PATH [[Q:\a\;R:\;\\server\share]] cmake)
      file(TO_NATIVE_PATH "Q:/a b//c" native)
      file(RELATIVE_PATH same_drive Q:/A/b q:/a/c)
      file(RELATIVE_PATH other_drive Q:/a R:/a)
    observe: [cmake, native, same_drive, other_drive]
  - code: separate_arguments(words NATIVE_COMMAND [[a\b 'c d']])
    releases: ">=3.9"
    observe: [words]
