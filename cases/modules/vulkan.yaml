title: Vulkan is its headers and its loader
rules: [modules.vulkan]
releases: ">=3.7"
env: {VULKAN_SDK: $ROOT/sdk}
tree:
  sdk/include/vulkan/vulkan.h:
  sdk/include/vulkan/vulkan_core.h: "#define VK_HEADER_VERSION 239\n#define VK_HEADER_VERSION_COMPLETE VK_MAKE_API_VERSION(0, 1, 3, VK_HEADER_VERSION)\n"
  sdk/lib/libvulkan.so:
steps:
  - code: find_package(Vulkan) # Vulkan::Vulkan Vulkan::Headers
    observe: [Vulkan_FOUND, Vulkan_VERSION, Vulkan_INCLUDE_DIRS, Vulkan_LIBRARIES]
