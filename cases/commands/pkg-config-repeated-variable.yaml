title: From 4.5, cmake_pkg_config expands only the first reference to a variable in a value
rules: [commands.pkg-config]
releases: ">=3.31"
tree:
  zed.pc: "a=/a\nb=${a}/b\nc=${c}/c\nName: ${a} ${a} ${b}\nDescription: <${u}${u}> ${c} ${a}\nVersion:  \n"
steps:
  - code: cmake_pkg_config(EXTRACT $ROOT/zed.pc ENV_MODE IGNORE)
    observe: [CMAKE_PKG_CONFIG_NAME, CMAKE_PKG_CONFIG_DESCRIPTION, CMAKE_PKG_CONFIG_VERSION]
