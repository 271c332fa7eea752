title: A package name is mandatory
rules: [find_package.name-mandatory]
steps:
  - code: find_package()
    fails: true
