format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
matrix:
  - row: MINIMUM=3.6
    case: 3ee160b7c5242fbd
    step 1:
      GIVEN: yes
      GIVEN (cache): BOOL=yes (help)
      NORMAL: ON
      NORMAL (cache): BOOL=ON (help)
      ODD: OFF
      ODD (cache): BOOL=OFF (help)
      PLAIN: OFF
      PLAIN (cache): BOOL=OFF (help)
    run:
      diagnostics:
        3.13-3.30: [author warning at step 1]
        3.31-4.5: [deprecation warning at step 1, author warning at step 1]
      result: success
  - row: MINIMUM=${CMAKE_VERSION}
    case: 6e2de580f87cf453
    step 1:
      GIVEN: yes
      GIVEN (cache): BOOL=yes (help)
      NORMAL:
        3.6-3.12: ON
        3.13-4.5: x
      NORMAL (cache):
        3.6-3.12: BOOL=ON (help)
      ODD: OFF
      ODD (cache): BOOL=OFF (help)
      PLAIN: OFF
      PLAIN (cache): BOOL=OFF (help)
    run:
      result: success
