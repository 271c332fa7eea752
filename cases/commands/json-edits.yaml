title: SET and REMOVE write the document again, sorted and indented
rules: [commands.json]
releases: ">=3.19"
steps:
  - code: 'string(JSON r SET [[{"z": [{"k": [1, 0.1, 1e3, 1e30] }] }]] a [[{"b": [] }]])'
    observe: [r]
  - code: string(JSON r SET "[1, 2]" 9 3)
    observe: [r]
  - code: string(JSON r SET "[1, 2]" 0 null)
    observe: [r]
  - code: string(JSON r REMOVE "[1, 2]" 0)
    observe: [r]
  - code: 'string(JSON r REMOVE [[{"a": 1}]] b)'
    observe: [r]
  - code: |
      string(REPEAT "10, " 17 many)
      string(JSON r GET "[${many}10]")
    observe: [r]
