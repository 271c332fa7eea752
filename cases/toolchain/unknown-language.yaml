title: A language that no module describes ends the run, with an error for each missing part
rules: [toolchain.project-odd-arguments]
matrix: {MINIMUM: ["3.10", "3.24"]}
minimum: $MINIMUM
steps:
  - code: project(Zed LANGUAGES C++)
    fails: true
