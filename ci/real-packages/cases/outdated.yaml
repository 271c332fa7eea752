title: Packages that newer releases refuse are refused in the same place
needs: [machine, modules]
platforms: [linux]
languages: [C, CXX]
# Debian's Python, whatever else is on PATH.
cache: {PYTHON_EXECUTABLE: /usr/bin/python3}
matrix:
  - {PACKAGE: KF5Archive, REFUSED: ">=3.29"}
  - {PACKAGE: jsoncpp, REFUSED: ">=4.0"}
  - {PACKAGE: KF5Config, REFUSED: ">=3.29"}
  - {PACKAGE: pybind11, REFUSED: ">=3.27"}
steps:
  - find_package: $PACKAGE CONFIG REQUIRED
    fails: $REFUSED
