format: 2
recorded:
  linux native: 4.1-4.5 every-patch
  macos darwin-target: 4.1-4.5 every-patch
  windows wine: 4.1-4.5
case: d17e50d7c46847fa
step 1:
  Boost_VIA_CONFIG: x
  CONFIGS: $ROOT/a/QtConfig.cmake;$ROOT/a/DartConfig.cmake;$ROOT/a/CUDAConfig.cmake;$ROOT/a/PythonInterpConfig.cmake;$ROOT/a/PythonLibsConfig.cmake;$ROOT/a/BoostConfig.cmake;$ROOT/a/GCCXMLConfig.cmake;$ROOT/a/CABLEConfig.cmake
run:
  result: success
