title: A variable reference in a candidate's path is expanded before the validator sees it
rules: [search.validator]
releases: ">=3.25"
tree: {"a${PART};b/zed.h": }
steps:
  - code: |
      set(PART -expanded)
      function(note result candidate)
        set_property(GLOBAL PROPERTY seen "${ARGC} ${candidate}")
      endfunction()
  - find_file: ZED zed.h PATHS "$ROOT/a\${PART};b" VALIDATOR note
  - code: get_property(SEEN GLOBAL PROPERTY seen)
    observe: [SEEN]
