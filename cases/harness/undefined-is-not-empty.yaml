title: Undefined, empty and false-looking values are all recorded as they are, under old policies too
rules: [harness.undefined]
minimum: 3.5
steps:
  - code: |
      set(EMPTY "")
      set(GAPS ";a;;")
      set(MISSING x-NOTFOUND)
      set(POINTER EMPTY)
      set(LINES "a\nb\\;c")
    expect: {UNSET: null, EMPTY: "", GAPS: ";a;;", MISSING: NOTFOUND, POINTER: EMPTY, LINES: "a\nb\\;c"}
