title: separate_arguments splits as a Unix shell or the Windows runtime does
rules: [commands.separate_arguments]
steps:
  - code: |
      set(r "a  b")
      separate_arguments(r)
    observe: [r]
  - code: separate_arguments(r UNIX_COMMAND [[a\ b 'c \' d' "" e;f "x\n"y]])
    observe: [r]
  - code: separate_arguments(r WINDOWS_COMMAND [[a\b \\"c d" "" \"x 'y z']])
    observe: [r]
  - code: separate_arguments(r NATIVE_COMMAND "a 'b c'")
    observe: [r]
    fails: "<3.9"
  - code: separate_arguments(r UNIX_COMMAND a b)
    observe: [r]
    fails: true
