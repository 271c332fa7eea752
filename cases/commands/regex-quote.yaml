title: REGEX QUOTE escapes what is special in a pattern
rules: [commands.regex]
steps:
  - code: string(REGEX QUOTE r "a.b*[c]" "-{^$|?+()}\\")
    observe: [r]
    fails: "<4.2"
