title: FindVulkan tolerates a stray FATAL_ERROR
rules: [regressions.find-module]
releases: ">=3.7"
needs: [modules]
cache: {Vulkan_INCLUDE_DIR: $ROOT/include, Vulkan_LIBRARY: $ROOT/$SHARED(vulkan)}
tree: {include/vulkan/vulkan.h: , $SHARED(vulkan): }
steps:
  - code: find_package(Vulkan REQUIRED FATAL_ERROR) # Vulkan::Vulkan
    observe: [Vulkan_FOUND]
    fails: maybe
