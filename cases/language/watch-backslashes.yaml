title: A watcher's arguments are expanded once more, and keep their backslashes under the policy
rules: [language.macro-backslashes]
matrix: {MINIMUM: [3.6, "${CMAKE_VERSION}"], KIND: [function, macro]}
steps:
  - code: |
      cmake_policy(VERSION $MINIMUM)
      $KIND(watcher variable access value)
        set(SEEN "${value}" CACHE INTERNAL "")
      end$KIND()
      variable_watch(ZED watcher)
      set(ZED [[a\\\\b]])
    observe: [SEEN]
  - code: set(ZED [[c\\\\d]])
    observe: [SEEN]
  - code: |
      set(YAK yak)
      set(ZED [[${YAK}]])
    observe: [SEEN]
