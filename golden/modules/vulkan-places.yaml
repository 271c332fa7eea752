format: 2
recorded:
  linux native: 3.7-4.5 3.19 every-patch
matrix:
  - row: SYSTEM=Linux, SIZE=8
    case: 92b7837091353f2b
    step 1:
      Vulkan_GLSLC_EXECUTABLE_ORDER:
        3.19-4.5: bin;system
      Vulkan_INCLUDE_DIR_ORDER:
        3.7-3.17: system;include
        3.18-4.5: include;system
      Vulkan_LIBRARY_ORDER:
        3.7-3.17: system;lib
        3.18-4.5: lib;system
    run:
      result: success
  - row: SYSTEM=Windows, SIZE=8
    case: a8ef41a1bbeec515
    step 1:
      Vulkan_GLSLC_EXECUTABLE_ORDER:
        3.19-3.26: Bin;system
        3.27-4.5: bin;system
      Vulkan_INCLUDE_DIR_ORDER:
        3.7-3.17: system;Include
        3.18-3.26: Include;system
        3.27-4.5: include;system
      Vulkan_LIBRARY_ORDER:
        3.7: system;Bin
        3.8-3.17: system;Lib;Bin
        3.18-3.26: Lib;Bin;system
        3.27-4.2: lib;bin;system
        4.3-4.5: lib;system
    run:
      result: success
  - row: SYSTEM=Windows, SIZE=4
    case: a93a29fb651baa82
    step 1:
      Vulkan_GLSLC_EXECUTABLE_ORDER:
        3.19-3.26: Bin32;system
        3.27-4.2: bin32;bin;system
        4.3-4.5: bin;system
      Vulkan_INCLUDE_DIR_ORDER:
        3.7-3.17: system;Include
        3.18-3.26: Include;system
        3.27-4.5: include;system
      Vulkan_LIBRARY_ORDER:
        3.7: system;Bin32
        3.8-3.17: system;Lib32;Bin32
        3.18-3.26: Lib32;Bin32;system
        3.27-4.2: lib32;bin32;lib;bin;system
        4.3-4.5: lib;system
    run:
      result: success
  - row: SYSTEM=Windows, SIZE=
    case: 9039e7cea91664ca
    step 1:
      Vulkan_GLSLC_EXECUTABLE_ORDER:
        3.24-3.26: Bin32;system
        3.27-4.2: bin32;bin;system
        4.3-4.5: bin;system
      Vulkan_INCLUDE_DIR_ORDER:
        3.7-3.17: system;Include
        3.18-3.26: Include;system
        3.27-4.5: include;system
      Vulkan_LIBRARY_ORDER:
        3.24-3.26: Lib32;Bin32;system
        3.27-4.2: lib32;bin32;lib;bin;system
        4.3-4.5: lib;system
    run:
      result: success
