title: A config file with a bad condition in while is still loaded under old policies
rules: [language.while]
minimum: "3.20"
releases: "<4"
tree:
  a/ZedConfig.cmake: |
    while(${UNSET} GREATER 0)
    endwhile()
    set(Zed_LOADED TRUE)
steps:
  - find_package: Zed PATHS $ROOT/a
    fails: maybe
