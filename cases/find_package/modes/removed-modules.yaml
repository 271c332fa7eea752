title: A policy hides each removed find module, so that a config file is found
rules: [find_package.removed-modules]
releases: ">=4.1"
tree:
  a/QtConfig.cmake:
  a/DartConfig.cmake:
  a/CUDAConfig.cmake:
  a/PythonInterpConfig.cmake:
  a/PythonLibsConfig.cmake:
  a/BoostConfig.cmake: set(Boost_VIA_CONFIG "${Boost_FIND_MODULE}x")
  a/GCCXMLConfig.cmake:
  a/CABLEConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - code: |
      foreach(name Qt Dart CUDA PythonInterp PythonLibs Boost GCCXML CABLE)
        find_package(${name})
        list(APPEND CONFIGS "${${name}_CONFIG}")
      endforeach()
    observe: [CONFIGS, Boost_VIA_CONFIG]
