title: Later releases add modes to JSON
rules: [commands.json]
releases: ">=3.19"
steps:
  - code: string(JSON r GET_RAW [=[["a"]]=] 0)
    observe: [r]
    fails: "<4.3"
  - code: string(JSON r STRING_ENCODE "a\"é\n")
    observe: [r]
    fails: "<4.3"
  - code: 'string(JSON r PARTIAL_EQUAL [[{"a": [2] }]] [[{"a": [1, 2], "b": 0}]])'
    observe: [r]
    fails: "<4.4"
  - code: 'string(JSON r PARTIAL_EQUAL [=[[{}, {"a": 1}]]=] [=[[{"a": 1}, {}]]=])'
    observe: [r]
    fails: "<4.4"
  - code: 'string(JSON r ARRAY_SPLIT [=[["a;[b", {"c": [1, 2]}]]=])'
    observe: [r]
    fails: "<4.5"
