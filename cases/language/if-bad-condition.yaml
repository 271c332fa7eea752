title: Words that no operator joins end the run
rules: [language.if-bad-condition]
matrix:
  TEXT:
    - 'a b'
    - 'a STREQUAL'
    - 'a MATCHES "("'
    - 'NOT NOT 1'
steps:
  - code: |
      if($TEXT)
        set(R then)
      else()
        set(R else)
      endif()
    observe: [R]
    fails: true
