title: FindVulkan sets its variables and Vulkan::Vulkan, Vulkan::Headers, Vulkan::glslc and Vulkan::glslangValidator
rules: [modules.vulkan]
releases: ">=3.7"
platforms: [linux]
matrix:
  - {LOADER: lib, TOOLS: bin, COMPLETE: "VK_MAKE_API_VERSION(0, 1, 3, VK_HEADER_VERSION)", ASK: "1.3"}
  - {LOADER: lib, TOOLS: none, COMPLETE: "VK_MAKE_VERSION(1, 2, VK_HEADER_VERSION)", ASK: QUIET}
  - {LOADER: lib, TOOLS: none, COMPLETE: "", ASK: COMPONENTS glslc}
  - {LOADER: none, TOOLS: bin, COMPLETE: "", ASK: QUIET}
env: {VULKAN_SDK: $ROOT}
tree:
  include/vulkan/vulkan.h:
  include/vulkan/vulkan_core.h: "#define VK_HEADER_VERSION 239\n#define VK_HEADER_VERSION_COMPLETE $COMPLETE\n"
  $LOADER/libvulkan.so:
  $TOOLS/$EXE(glslc):
  $TOOLS/$EXE(glslangValidator):
steps:
  - find_package: Vulkan $ASK
