format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
matrix:
  - row: MINIMUM=3.6, KIND=function
    case: 044d495bdd996b26
    step 1:
      SEEN: a\\b
      SEEN (cache): INTERNAL=a\\b ()
    step 2:
      SEEN: c\\d
      SEEN (cache): INTERNAL=c\\d ()
    step 3:
      SEEN: yak
      SEEN (cache): INTERNAL=yak ()
    run:
      diagnostics:
        3.31-4.3: [deprecation warning at step 1]
        4.4-4.5: [deprecation warning at step 1, author warning at step 1]
      result: success
  - row: MINIMUM=3.6, KIND=macro
    case: 00e6b257caf0e337
    step 1:
      SEEN: a\b
      SEEN (cache): INTERNAL=a\b ()
    step 2:
      SEEN: c\d
      SEEN (cache): INTERNAL=c\d ()
    step 3:
      SEEN: yak
      SEEN (cache): INTERNAL=yak ()
    run:
      diagnostics:
        3.31-4.3: [deprecation warning at step 1]
        4.4-4.5: [deprecation warning at step 1, author warning at step 1]
      result: success
  - row: MINIMUM=${CMAKE_VERSION}, KIND=function
    case: 2d4def304ead5cbc
    step 1:
      SEEN:
        3.6-4.3: a\\b
        4.4-4.5: a\\\\b
      SEEN (cache):
        3.6-4.3: INTERNAL=a\\b ()
        4.4-4.5: INTERNAL=a\\\\b ()
    step 2:
      SEEN:
        3.6-4.3: c\\d
        4.4-4.5: c\\\\d
      SEEN (cache):
        3.6-4.3: INTERNAL=c\\d ()
        4.4-4.5: INTERNAL=c\\\\d ()
    step 3:
      SEEN: yak
      SEEN (cache): INTERNAL=yak ()
    run:
      result: success
  - row: MINIMUM=${CMAKE_VERSION}, KIND=macro
    case: b574cd6937790906
    step 1:
      SEEN:
        3.6-4.3: a\b
        4.4-4.5: a\\\\b
      SEEN (cache):
        3.6-4.3: INTERNAL=a\b ()
        4.4-4.5: INTERNAL=a\\\\b ()
    step 2:
      SEEN:
        3.6-4.3: c\d
        4.4-4.5: c\\\\d
      SEEN (cache):
        3.6-4.3: INTERNAL=c\d ()
        4.4-4.5: INTERNAL=c\\\\d ()
    step 3:
      SEEN: yak
      SEEN (cache): INTERNAL=yak ()
    run:
      result: success
