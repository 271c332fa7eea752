title: A name after CONFIGS is a bare file name that ends in .cmake
rules: [find_package.configs-validated]
matrix: {NAME: [sub/zed.cmake, "c:zed.cmake", 'a\\zed.cmake', zed.txt, zed.cps]}
steps:
  - find_package: Zed QUIET CONFIGS $NAME
    fails: true
