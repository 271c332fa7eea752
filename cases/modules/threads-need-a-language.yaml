title: Threads cannot be found without C or C++
rules: [modules.threads-need-a-language]
steps:
  - find_package: Threads
    fails: true
