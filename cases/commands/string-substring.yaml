title: SUBSTRING reads numbers leniently and clips the length
rules: [commands.string]
steps:
  - code: string(SUBSTRING abcdef 2 3 r)
    observe: [r]
  - code: string(SUBSTRING abcdef 4 9 r)
    observe: [r]
  - code: string(SUBSTRING abcdef 6 -1 r)
    observe: [r]
  - code: string(SUBSTRING abcdef 1x 2y r)
    observe: [r]
  - code: string(SUBSTRING "éa" 2 -1 r)
    observe: [r]
  - code: string(SUBSTRING abcdef 7 1 r)
    observe: [r]
    fails: true
  - code: string(SUBSTRING abcdef 0 -2 r)
    observe: [r]
    fails: true
