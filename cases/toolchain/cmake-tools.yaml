title: The basic tools of cmake -E work
rules: [toolchain.cmake-tools]
platforms: [linux]
tree:
  a.txt: text
steps:
  - code: |
      macro(tool)
        execute_process(COMMAND ${CMAKE_COMMAND} -E ${ARGV} WORKING_DIRECTORY $ROOT RESULT_VARIABLE code OUTPUT_VARIABLE printed ERROR_QUIET)
        string(APPEND LOG "${ARGV0} ${code} ${printed}|")
      endmacro()
      tool(echo a b)
      tool(env A=1 printenv A)
      tool(make_directory d/e)
      tool(copy a.txt d)
      tool(copy missing.txt d)
      tool(chdir d cat a.txt)
      tool(compare_files a.txt d/a.txt)
      tool(touch d/b.txt)
      tool(compare_files a.txt d/b.txt)
      tool(create_symlink a.txt link)
      tool(rename link moved)
      tool(remove -f d/b.txt)
      tool(remove_directory d/e)
      file(GLOB_RECURSE LEFT LIST_DIRECTORIES TRUE RELATIVE $ROOT $ROOT/*)
      list(SORT LEFT)
    observe: [LOG]
    expect: {LEFT: [a.txt, d, d/a.txt, moved]}
