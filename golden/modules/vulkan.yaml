format: 2
recorded:
  linux native: 3.7-4.5 3.19 every-patch
  macos darwin-target: 3.7-4.5 3.19 every-patch
  windows wine: 3.7-4.5
step 1:
  Vulkan::Headers (INTERFACE_INCLUDE_DIRECTORIES):
    linux 3.21-4.5, macos 3.21-4.5: $ROOT/sdk/include
  Vulkan::Headers (TYPE):
    linux 3.21-4.5, macos 3.21-4.5: INTERFACE_LIBRARY
  Vulkan::Vulkan (IMPORTED_LOCATION):
    linux 3.21-4.5, macos 3.21-4.5: $ROOT/sdk/lib/libvulkan.so
  Vulkan::Vulkan (INTERFACE_INCLUDE_DIRECTORIES):
    linux 3.21-4.5, macos 3.21-4.5: $ROOT/sdk/include
  Vulkan::Vulkan (TYPE):
    linux 3.21-4.5, macos 3.21-4.5: UNKNOWN_LIBRARY
  Vulkan_FOUND:
    linux, macos: TRUE
    windows: FALSE
  Vulkan_INCLUDE_DIRS: $ROOT/sdk/include
  Vulkan_LIBRARIES:
    linux, macos: $ROOT/sdk/lib/libvulkan.so
    windows 3.24-4.5: Vulkan_LIBRARY-NOTFOUND
  Vulkan_VERSION:
    3.23-4.5: 1.3.239
run:
  result: success
