title: A false <Pkg>_FOUND and an old message are cleared before the config file loads
rules: [find_package.verdict-cleared]
tree:
  a/ZedConfig.cmake: list(APPEND SEEN "<${Zed_FOUND}|${Zed_NOT_FOUND_MESSAGE}>")
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - code: |
      set(Zed_FOUND FALSE)
      set(Zed_NOT_FOUND_MESSAGE old)
      find_package(Zed)
      set(Zed_FOUND YES)
  - find_package: Zed
    expect: {Zed_FOUND: 1, SEEN: <|>;<YES|>}
