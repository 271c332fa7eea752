format: 2
recorded:
  linux native: 3.7-4.5 3.19 every-patch
matrix:
  - row: LOADER=lib, TOOLS=bin, COMPLETE=VK_MAKE_API_VERSION(0, 1, 3, VK_HEADER_VERSION), ASK=1.3
    case: 17e4bc3d670f43a2
    step 1:
      VULKAN_CORE_H:
        3.23-4.5: $ROOT/include/vulkan/vulkan_core.h
      VULKAN_FOUND: TRUE
      Vulkan::Headers (INTERFACE_INCLUDE_DIRECTORIES):
        3.21-4.5: $ROOT/include
      Vulkan::Headers (TYPE):
        3.21-4.5: INTERFACE_LIBRARY
      Vulkan::Vulkan (IMPORTED_LOCATION): $ROOT/lib/libvulkan.so
      Vulkan::Vulkan (INTERFACE_INCLUDE_DIRECTORIES): $ROOT/include
      Vulkan::Vulkan (TYPE): UNKNOWN_LIBRARY
      Vulkan::glslangValidator (IMPORTED_LOCATION):
        3.21-4.5: $ROOT/bin/glslangValidator
      Vulkan::glslangValidator (TYPE):
        3.21-4.5: EXECUTABLE
      Vulkan::glslc (IMPORTED_LOCATION):
        3.21-4.5: $ROOT/bin/glslc
      Vulkan::glslc (TYPE):
        3.21-4.5: EXECUTABLE
      Vulkan_FOUND: TRUE
      Vulkan_GLSLANG_VALIDATOR_EXECUTABLE:
        3.21-4.5: $ROOT/bin/glslangValidator
      Vulkan_GLSLC_EXECUTABLE:
        3.19-4.5: $ROOT/bin/glslc
      Vulkan_INCLUDE_DIR: $ROOT/include
      Vulkan_INCLUDE_DIRS: $ROOT/include
      Vulkan_LIBRARIES: $ROOT/lib/libvulkan.so
      Vulkan_LIBRARY: $ROOT/lib/libvulkan.so
      Vulkan_MoltenVK_FOUND:
        3.24-4.5: FALSE
      Vulkan_SPIRV-Tools_FOUND:
        3.24-4.5: FALSE
      Vulkan_VERSION:
        3.23-4.5: 1.3.239
      Vulkan_dxc_FOUND:
        3.25-4.5: FALSE
      Vulkan_dxc_exe_FOUND:
        3.25-4.5: FALSE
      Vulkan_glslang-genericcodegen_FOUND:
        3.24-4.5: FALSE
      Vulkan_glslang-machineindependent_FOUND:
        3.24-4.5: FALSE
      Vulkan_glslang-oglcompiler_FOUND:
        3.24-4.5: FALSE
      Vulkan_glslang-osdependent_FOUND:
        3.24-4.5: FALSE
      Vulkan_glslang-spirv_FOUND:
        3.24-4.5: FALSE
      Vulkan_glslangValidator_FOUND:
        3.24-4.5: TRUE
      Vulkan_glslang_FOUND:
        3.24-4.5: FALSE
      Vulkan_glslc_FOUND:
        3.24-4.5: TRUE
      Vulkan_shaderc_combined_FOUND:
        3.24-4.5: FALSE
      Vulkan_volk_FOUND:
        3.25-4.5: FALSE
    run:
      result: success
  - row: LOADER=lib, TOOLS=none, COMPLETE=VK_MAKE_VERSION(1, 2, VK_HEADER_VERSION), ASK=QUIET
    case: ce8fd77c4644de79
    step 1:
      VULKAN_CORE_H:
        3.23-4.5: $ROOT/include/vulkan/vulkan_core.h
      VULKAN_FOUND: TRUE
      Vulkan::Headers (INTERFACE_INCLUDE_DIRECTORIES):
        3.21-4.5: $ROOT/include
      Vulkan::Headers (TYPE):
        3.21-4.5: INTERFACE_LIBRARY
      Vulkan::Vulkan (IMPORTED_LOCATION): $ROOT/lib/libvulkan.so
      Vulkan::Vulkan (INTERFACE_INCLUDE_DIRECTORIES): $ROOT/include
      Vulkan::Vulkan (TYPE): UNKNOWN_LIBRARY
      Vulkan_FOUND: TRUE
      Vulkan_GLSLANG_VALIDATOR_EXECUTABLE:
        3.21-4.5: Vulkan_GLSLANG_VALIDATOR_EXECUTABLE-NOTFOUND
      Vulkan_GLSLC_EXECUTABLE:
        3.19-4.5: Vulkan_GLSLC_EXECUTABLE-NOTFOUND
      Vulkan_INCLUDE_DIR: $ROOT/include
      Vulkan_INCLUDE_DIRS: $ROOT/include
      Vulkan_LIBRARIES: $ROOT/lib/libvulkan.so
      Vulkan_LIBRARY: $ROOT/lib/libvulkan.so
      Vulkan_MoltenVK_FOUND:
        3.24-4.5: FALSE
      Vulkan_SPIRV-Tools_FOUND:
        3.24-4.5: FALSE
      Vulkan_VERSION:
        3.23-4.5: 1.2.239
      Vulkan_dxc_FOUND:
        3.25-4.5: FALSE
      Vulkan_dxc_exe_FOUND:
        3.25-4.5: FALSE
      Vulkan_glslang-genericcodegen_FOUND:
        3.24-4.5: FALSE
      Vulkan_glslang-machineindependent_FOUND:
        3.24-4.5: FALSE
      Vulkan_glslang-oglcompiler_FOUND:
        3.24-4.5: FALSE
      Vulkan_glslang-osdependent_FOUND:
        3.24-4.5: FALSE
      Vulkan_glslang-spirv_FOUND:
        3.24-4.5: FALSE
      Vulkan_glslangValidator_FOUND:
        3.24-4.5: FALSE
      Vulkan_glslang_FOUND:
        3.24-4.5: FALSE
      Vulkan_glslc_FOUND:
        3.24-4.5: FALSE
      Vulkan_shaderc_combined_FOUND:
        3.24-4.5: FALSE
      Vulkan_volk_FOUND:
        3.25-4.5: FALSE
    run:
      result: success
  - row: LOADER=lib, TOOLS=none, COMPLETE=, ASK=COMPONENTS glslc
    case: e09a28606e0e5cc1
    step 1:
      VULKAN_CORE_H:
        3.23-4.5: $ROOT/include/vulkan/vulkan_core.h
      VULKAN_FOUND:
        3.7-3.23: TRUE
        3.24-4.5: FALSE
      Vulkan::Headers (INTERFACE_INCLUDE_DIRECTORIES):
        3.21-3.23: $ROOT/include
      Vulkan::Headers (TYPE):
        3.21-3.23: INTERFACE_LIBRARY
      Vulkan::Vulkan (IMPORTED_LOCATION):
        3.7-3.23: $ROOT/lib/libvulkan.so
      Vulkan::Vulkan (INTERFACE_INCLUDE_DIRECTORIES):
        3.7-3.23: $ROOT/include
      Vulkan::Vulkan (TYPE):
        3.7-3.23: UNKNOWN_LIBRARY
      Vulkan_FOUND:
        3.7-3.23: TRUE
        3.24-4.5: FALSE
      Vulkan_GLSLANG_VALIDATOR_EXECUTABLE:
        3.21-4.5: Vulkan_GLSLANG_VALIDATOR_EXECUTABLE-NOTFOUND
      Vulkan_GLSLC_EXECUTABLE:
        3.19-4.5: Vulkan_GLSLC_EXECUTABLE-NOTFOUND
      Vulkan_INCLUDE_DIR: $ROOT/include
      Vulkan_INCLUDE_DIRS: $ROOT/include
      Vulkan_LIBRARIES: $ROOT/lib/libvulkan.so
      Vulkan_LIBRARY: $ROOT/lib/libvulkan.so
      Vulkan_MoltenVK_FOUND:
        3.24-4.5: FALSE
      Vulkan_SPIRV-Tools_FOUND:
        3.24-4.5: FALSE
      Vulkan_VERSION:
        3.23-4.5: 239
      Vulkan_dxc_FOUND:
        3.25-4.5: FALSE
      Vulkan_dxc_exe_FOUND:
        3.25-4.5: FALSE
      Vulkan_glslang-genericcodegen_FOUND:
        3.24-4.5: FALSE
      Vulkan_glslang-machineindependent_FOUND:
        3.24-4.5: FALSE
      Vulkan_glslang-oglcompiler_FOUND:
        3.24-4.5: FALSE
      Vulkan_glslang-osdependent_FOUND:
        3.24-4.5: FALSE
      Vulkan_glslang-spirv_FOUND:
        3.24-4.5: FALSE
      Vulkan_glslangValidator_FOUND:
        3.24-4.5: FALSE
      Vulkan_glslang_FOUND:
        3.24-4.5: FALSE
      Vulkan_glslc_FOUND:
        3.24-4.5: FALSE
      Vulkan_shaderc_combined_FOUND:
        3.24-4.5: FALSE
      Vulkan_volk_FOUND:
        3.25-4.5: FALSE
    run:
      result: success
  - row: LOADER=none, TOOLS=bin, COMPLETE=, ASK=QUIET
    case: 09493a6ba6138d18
    step 1:
      VULKAN_CORE_H:
        3.23-4.5: $ROOT/include/vulkan/vulkan_core.h
      VULKAN_FOUND: FALSE
      Vulkan_FOUND: FALSE
      Vulkan_GLSLANG_VALIDATOR_EXECUTABLE:
        3.21-4.5: $ROOT/bin/glslangValidator
      Vulkan_GLSLC_EXECUTABLE:
        3.19-4.5: $ROOT/bin/glslc
      Vulkan_INCLUDE_DIR: $ROOT/include
      Vulkan_INCLUDE_DIRS: $ROOT/include
      Vulkan_LIBRARIES: Vulkan_LIBRARY-NOTFOUND
      Vulkan_LIBRARY: Vulkan_LIBRARY-NOTFOUND
      Vulkan_MoltenVK_FOUND:
        3.24-4.5: FALSE
      Vulkan_SPIRV-Tools_FOUND:
        3.24-4.5: FALSE
      Vulkan_VERSION:
        3.23-4.5: 239
      Vulkan_dxc_FOUND:
        3.25-4.5: FALSE
      Vulkan_dxc_exe_FOUND:
        3.25-4.5: FALSE
      Vulkan_glslang-genericcodegen_FOUND:
        3.24-4.5: FALSE
      Vulkan_glslang-machineindependent_FOUND:
        3.24-4.5: FALSE
      Vulkan_glslang-oglcompiler_FOUND:
        3.24-4.5: FALSE
      Vulkan_glslang-osdependent_FOUND:
        3.24-4.5: FALSE
      Vulkan_glslang-spirv_FOUND:
        3.24-4.5: FALSE
      Vulkan_glslangValidator_FOUND:
        3.24-4.5: TRUE
      Vulkan_glslang_FOUND:
        3.24-4.5: FALSE
      Vulkan_glslc_FOUND:
        3.24-4.5: TRUE
      Vulkan_shaderc_combined_FOUND:
        3.24-4.5: FALSE
      Vulkan_volk_FOUND:
        3.25-4.5: FALSE
    run:
      result: success
