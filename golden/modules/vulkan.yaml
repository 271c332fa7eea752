format: 1
recorded:
  linux native: 3.23 4.5
step 1:
  Vulkan::Headers (INTERFACE_INCLUDE_DIRECTORIES): $ROOT/sdk/include
  Vulkan::Headers (TYPE): INTERFACE_LIBRARY
  Vulkan::Vulkan (IMPORTED_LOCATION): $ROOT/sdk/lib/libvulkan.so
  Vulkan::Vulkan (INTERFACE_INCLUDE_DIRECTORIES): $ROOT/sdk/include
  Vulkan::Vulkan (TYPE): UNKNOWN_LIBRARY
  Vulkan_FOUND: TRUE
  Vulkan_INCLUDE_DIRS: $ROOT/sdk/include
  Vulkan_LIBRARIES: $ROOT/sdk/lib/libvulkan.so
  Vulkan_VERSION: 1.3.239
run:
  result: success
