title: An INTERNAL entry keeps the untyped value from the command line
rules: [found.regression]
cache:
  ZED: []
steps:
  - code: set(ZED gone CACHE INTERNAL Preset)
  - find_program: ZED zed
