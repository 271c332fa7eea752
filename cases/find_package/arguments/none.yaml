title: A package name is mandatory
rules: [find_package.name-mandatory]
platforms: [linux]
steps:
  - code: find_package()
    fails: true
