title: A compiler's own sysroot is the first system prefix, and brings Conda's along
rules: [platform.compiler-sysroot]
platforms: [linux]
cache: {CMAKE_COMPILER_SYSROOT: $ROOT/sysroot/usr}
env: {CONDA_PREFIX: $ROOT/conda}
tree:
  conda/:
steps:
  - code: ""
    observe: [CMAKE_SYSTEM_PREFIX_PATH]
