format: 2
recorded:
  linux native: 3.7-4.5 3.19 3.24.0 every-patch
  macos darwin-target: 3.7-4.5 3.19 3.24.0 every-patch
  windows wine: 3.7-4.5 3.24.0
case: 2805287946018a8b
step 1:
  Vulkan::Headers (INTERFACE_INCLUDE_DIRECTORIES):
    3.21-4.5: $ROOT/include
  Vulkan::Headers (TYPE):
    3.21-4.5: INTERFACE_LIBRARY
  Vulkan::Vulkan (IMPORTED_LOCATION):
    linux 3.21-4.5: $ROOT/libvulkan.so
    macos 3.21-4.5: $ROOT/libvulkan.dylib
    windows 3.21-4.5: $ROOT/vulkan.lib
  Vulkan::Vulkan (INTERFACE_INCLUDE_DIRECTORIES):
    3.21-4.5: $ROOT/include
  Vulkan::Vulkan (TYPE):
    3.21-4.5: UNKNOWN_LIBRARY
  Vulkan_FOUND:
    3.7-4.5: TRUE
run:
  diagnostics:
    3.24-4.5: [author warning at step 1]
    3.24.0: [error at step 1]
  result:
    3.7-4.5: success
    3.24.0: error before the end of step 1
