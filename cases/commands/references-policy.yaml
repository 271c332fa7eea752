title: Before CMP0053, arguments expand @name@ and take fewer escapes
rules: [commands.references]
releases: "<4.0"
steps:
  - code: |
      set(a 1)
      set(r "@a@ \-")
    observe: [r]
  - code: |
      cmake_policy(VERSION 3.0)
      set(r "@a@ @undefined@ \@a\@")
    observe: [r]
  - code: |
      cmake_policy(SET CMP0053 OLD)
      set(r "@a@$ENV{ZED(x86)}")
    observe: [r]
  - code: set(r "\-")
    observe: [r]
    fails: true
