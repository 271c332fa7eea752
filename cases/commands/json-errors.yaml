title: A JSON error leaves the path so far in the result
rules: [commands.json]
releases: ">=3.19"
steps:
  - code: 'string(JSON r ERROR_VARIABLE error GET [[{"a": [1] }]] a 0)'
    observe: [r, error]
  - code: 'string(JSON r ERROR_VARIABLE error GET [[{"a": [1] }]] a 1 x)'
    observe: [r]
  - code: 'string(JSON r ERROR_VARIABLE error GET [[{"a": [1] }]] a 0 x y)'
    observe: [r]
  - code: 'string(JSON r ERROR_VARIABLE error LENGTH [[{"a": 1}]] a)'
    observe: [r]
  - code: 'string(JSON r ERROR_VARIABLE error SET [[{"a": 1}]] a b 2)'
    observe: [r]
  - code: string(JSON r ERROR_VARIABLE error GET "{" a)
    observe: [r]
  - code: string(JSON r GET "{}" a)
    observe: [r]
    fails: true
