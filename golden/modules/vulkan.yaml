format: 1
recorded:
  linux native: 3.7-4.5
step 1:
  Vulkan::Headers (INTERFACE_INCLUDE_DIRECTORIES):
    3.21-4.5: $ROOT/sdk/include
  Vulkan::Headers (TYPE):
    3.21-4.5: INTERFACE_LIBRARY
  Vulkan::Vulkan (IMPORTED_LOCATION):
    3.21-4.5: $ROOT/sdk/lib/libvulkan.so
  Vulkan::Vulkan (INTERFACE_INCLUDE_DIRECTORIES):
    3.21-4.5: $ROOT/sdk/include
  Vulkan::Vulkan (TYPE):
    3.21-4.5: UNKNOWN_LIBRARY
  Vulkan_FOUND: TRUE
  Vulkan_INCLUDE_DIRS: $ROOT/sdk/include
  Vulkan_LIBRARIES: $ROOT/sdk/lib/libvulkan.so
  Vulkan_VERSION:
    3.23-4.5: 1.3.239
run:
  result: success
