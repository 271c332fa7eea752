title: REQUIRED stops configuring, QUIET or not
rules: [find_package.required]
steps:
  - code: |
      find_package(Zed QUIET REQUIRED)
      message(WARNING "not reached")
    fails: true
