title: 'CONFIGURE replaces references and #cmakedefine lines, and leaves backslashes alone'
rules: [commands.string]
steps:
  - code: |
      set(a "x\"y")
      set(off OFF)
      string(CONFIGURE [[@a@ ${a} \n @ a@ @nope@.]] r)
    observe: [r]
  - code: string(CONFIGURE [[@a@ ${a}]] r @ONLY ESCAPE_QUOTES)
    observe: [r]
  - code: string(CONFIGURE "#cmakedefine a @a@\n#cmakedefine off 1\n#cmakedefine01 a\n#cmakedefine01 off" r)
    observe: [r]
  - code: 'string(CONFIGURE "#  cmakedefine a\n #\tcmakedefine01 off" r)'
    observe: [r]
