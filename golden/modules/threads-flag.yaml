format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
matrix:
  - row: PREFER=ON
    case: fb831522870de10f
    step 1:
      CMAKE_THREAD_LIBS_INIT: -pthread
      Threads::Threads (INTERFACE_COMPILE_OPTIONS):
        3.21-3.25: $<$<COMPILE_LANG_AND_ID:CUDA,NVIDIA>:SHELL:-Xcompiler -pthread>;$<$<NOT:$<COMPILE_LANG_AND_ID:CUDA,NVIDIA>>:-pthread>
        3.26-4.5: $<$<COMPILE_LANG_AND_ID:CUDA,NVIDIA>:SHELL:-Xcompiler -pthread>;$<$<AND:$<NOT:$<COMPILE_LANG_AND_ID:CUDA,NVIDIA>>,$<NOT:$<COMPILE_LANGUAGE:Swift>>>:-pthread>
      Threads::Threads (INTERFACE_LINK_LIBRARIES):
        3.21-4.5: -pthread
      Threads::Threads (TYPE):
        3.21-4.5: INTERFACE_LIBRARY
    run:
      result: success
  - row: PREFER=OFF
    case: 55bf4258572e51e8
    step 1:
      CMAKE_THREAD_LIBS_INIT: -lpthread
      Threads::Threads (INTERFACE_LINK_LIBRARIES):
        3.21-4.5: -lpthread
      Threads::Threads (TYPE):
        3.21-4.5: INTERFACE_LIBRARY
    run:
      result: success
