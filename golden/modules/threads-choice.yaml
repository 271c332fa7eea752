format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
matrix:
  - row: SYSTEM=Linux, PREFER=ON, WORKS=libc flag pthreads pthread
    case: 9294fe3714f46db8
    step 2:
      CMAKE_THREAD_LIBS_INIT:
        3.6-3.23: -pthread
        3.24-4.5: ""
      CMAKE_USE_PTHREADS_INIT: 1
      THREADS_FOUND: TRUE
      THREADS_HAVE_PTHREAD_ARG: 1
      THREADS_PREFER_PTHREAD_FLAG: ON
      Threads::Threads (INTERFACE_COMPILE_OPTIONS):
        3.6-3.12: -pthread
        3.13-3.17: $<$<COMPILE_LANGUAGE:CUDA>:SHELL:-Xcompiler -pthread>;$<$<NOT:$<COMPILE_LANGUAGE:CUDA>>:-pthread>
        3.18-3.25: $<$<COMPILE_LANG_AND_ID:CUDA,NVIDIA>:SHELL:-Xcompiler -pthread>;$<$<NOT:$<COMPILE_LANG_AND_ID:CUDA,NVIDIA>>:-pthread>
        3.26-4.5: $<$<COMPILE_LANG_AND_ID:CUDA,NVIDIA>:SHELL:-Xcompiler -pthread>;$<$<AND:$<NOT:$<COMPILE_LANG_AND_ID:CUDA,NVIDIA>>,$<NOT:$<COMPILE_LANGUAGE:Swift>>>:-pthread>
      Threads::Threads (INTERFACE_LINK_LIBRARIES):
        3.6-3.23: -pthread
      Threads::Threads (TYPE): INTERFACE_LIBRARY
      Threads_FOUND: TRUE
    run:
      result: success
  - row: SYSTEM=Linux, PREFER=ON, WORKS=flag pthreads pthread
    case: 97d1805108ff2248
    step 2:
      CMAKE_THREAD_LIBS_INIT: -pthread
      CMAKE_USE_PTHREADS_INIT: 1
      THREADS_FOUND: TRUE
      THREADS_HAVE_PTHREAD_ARG: 1
      THREADS_PREFER_PTHREAD_FLAG: ON
      Threads::Threads (INTERFACE_COMPILE_OPTIONS):
        3.6-3.12: -pthread
        3.13-3.17: $<$<COMPILE_LANGUAGE:CUDA>:SHELL:-Xcompiler -pthread>;$<$<NOT:$<COMPILE_LANGUAGE:CUDA>>:-pthread>
        3.18-3.25: $<$<COMPILE_LANG_AND_ID:CUDA,NVIDIA>:SHELL:-Xcompiler -pthread>;$<$<NOT:$<COMPILE_LANG_AND_ID:CUDA,NVIDIA>>:-pthread>
        3.26-4.5: $<$<COMPILE_LANG_AND_ID:CUDA,NVIDIA>:SHELL:-Xcompiler -pthread>;$<$<AND:$<NOT:$<COMPILE_LANG_AND_ID:CUDA,NVIDIA>>,$<NOT:$<COMPILE_LANGUAGE:Swift>>>:-pthread>
      Threads::Threads (INTERFACE_LINK_LIBRARIES): -pthread
      Threads::Threads (TYPE): INTERFACE_LIBRARY
      Threads_FOUND: TRUE
    run:
      result: success
  - row: SYSTEM=Linux, PREFER=OFF, WORKS=flag pthreads pthread
    case: 4afbf206e22e7b6b
    step 2:
      CMAKE_THREAD_LIBS_INIT:
        3.6-3.23: -pthread
        3.24-4.5: -lpthreads
      CMAKE_USE_PTHREADS_INIT: 1
      THREADS_FOUND: TRUE
      THREADS_HAVE_PTHREAD_ARG: 1
      THREADS_PREFER_PTHREAD_FLAG: OFF
      Threads::Threads (INTERFACE_COMPILE_OPTIONS):
        3.6-3.12: -pthread
        3.13-3.17: $<$<COMPILE_LANGUAGE:CUDA>:SHELL:-Xcompiler -pthread>;$<$<NOT:$<COMPILE_LANGUAGE:CUDA>>:-pthread>
        3.18-3.25: $<$<COMPILE_LANG_AND_ID:CUDA,NVIDIA>:SHELL:-Xcompiler -pthread>;$<$<NOT:$<COMPILE_LANG_AND_ID:CUDA,NVIDIA>>:-pthread>
        3.26-4.5: $<$<COMPILE_LANG_AND_ID:CUDA,NVIDIA>:SHELL:-Xcompiler -pthread>;$<$<AND:$<NOT:$<COMPILE_LANG_AND_ID:CUDA,NVIDIA>>,$<NOT:$<COMPILE_LANGUAGE:Swift>>>:-pthread>
      Threads::Threads (INTERFACE_LINK_LIBRARIES):
        3.6-3.23: -pthread
        3.24-4.5: -lpthreads
      Threads::Threads (TYPE): INTERFACE_LIBRARY
      Threads_FOUND: TRUE
    run:
      result: success
  - row: SYSTEM=Linux, PREFER=ON, WORKS=pthreads pthread
    case: 0da5a0b05c092611
    step 2:
      CMAKE_HAVE_THREADS_LIBRARY:
        3.6-3.23: 1
      CMAKE_THREAD_LIBS_INIT: -lpthreads
      CMAKE_USE_PTHREADS_INIT: 1
      THREADS_FOUND: TRUE
      THREADS_HAVE_PTHREAD_ARG: 0
      THREADS_PREFER_PTHREAD_FLAG: ON
      Threads::Threads (INTERFACE_LINK_LIBRARIES): -lpthreads
      Threads::Threads (TYPE): INTERFACE_LIBRARY
      Threads_FOUND: TRUE
    run:
      result: success
  - row: SYSTEM=Linux, PREFER=OFF, WORKS=pthread
    case: 18faded27e782a5d
    step 2:
      CMAKE_HAVE_THREADS_LIBRARY:
        3.6-3.23: 1
      CMAKE_THREAD_LIBS_INIT: -lpthread
      CMAKE_USE_PTHREADS_INIT: 1
      THREADS_FOUND: TRUE
      THREADS_HAVE_PTHREAD_ARG: 0
      THREADS_PREFER_PTHREAD_FLAG: OFF
      Threads::Threads (INTERFACE_LINK_LIBRARIES): -lpthread
      Threads::Threads (TYPE): INTERFACE_LIBRARY
      Threads_FOUND: TRUE
    run:
      result: success
  - row: SYSTEM=Linux, PREFER=OFF, WORKS=flag
    case: 3417c9e98c535a2e
    step 2:
      CMAKE_THREAD_LIBS_INIT: -pthread
      CMAKE_USE_PTHREADS_INIT: 1
      THREADS_FOUND: TRUE
      THREADS_HAVE_PTHREAD_ARG: 1
      THREADS_PREFER_PTHREAD_FLAG: OFF
      Threads::Threads (INTERFACE_COMPILE_OPTIONS):
        3.6-3.12: -pthread
        3.13-3.17: $<$<COMPILE_LANGUAGE:CUDA>:SHELL:-Xcompiler -pthread>;$<$<NOT:$<COMPILE_LANGUAGE:CUDA>>:-pthread>
        3.18-3.25: $<$<COMPILE_LANG_AND_ID:CUDA,NVIDIA>:SHELL:-Xcompiler -pthread>;$<$<NOT:$<COMPILE_LANG_AND_ID:CUDA,NVIDIA>>:-pthread>
        3.26-4.5: $<$<COMPILE_LANG_AND_ID:CUDA,NVIDIA>:SHELL:-Xcompiler -pthread>;$<$<AND:$<NOT:$<COMPILE_LANG_AND_ID:CUDA,NVIDIA>>,$<NOT:$<COMPILE_LANGUAGE:Swift>>>:-pthread>
      Threads::Threads (INTERFACE_LINK_LIBRARIES): -pthread
      Threads::Threads (TYPE): INTERFACE_LIBRARY
      Threads_FOUND: TRUE
    run:
      result: success
  - row: SYSTEM=Linux, PREFER=OFF, WORKS=none
    case: 58fa20cafe340570
    step 2:
      THREADS_FOUND: FALSE
      THREADS_HAVE_PTHREAD_ARG: 0
      THREADS_PREFER_PTHREAD_FLAG: OFF
      Threads_FOUND: FALSE
    run:
      result: success
  - row: SYSTEM=Windows, PREFER=OFF, WORKS=none
    case: 2db6e43698a8d4be
    step 2:
      CMAKE_USE_WIN32_THREADS_INIT: 1
      THREADS_FOUND: TRUE
      THREADS_HAVE_PTHREAD_ARG: 0
      THREADS_PREFER_PTHREAD_FLAG: OFF
      Threads::Threads (TYPE): INTERFACE_LIBRARY
      Threads_FOUND: TRUE
    run:
      result: success
  - row: SYSTEM=Windows, PREFER=OFF, WORKS=pthread
    case: 56cd943710d6a830
    step 2:
      CMAKE_HAVE_THREADS_LIBRARY:
        3.6-3.23: 1
      CMAKE_THREAD_LIBS_INIT: -lpthread
      CMAKE_USE_PTHREADS_INIT: 1
      CMAKE_USE_WIN32_THREADS_INIT: 1
      THREADS_FOUND: TRUE
      THREADS_HAVE_PTHREAD_ARG: 0
      THREADS_PREFER_PTHREAD_FLAG: OFF
      Threads::Threads (INTERFACE_LINK_LIBRARIES): -lpthread
      Threads::Threads (TYPE): INTERFACE_LIBRARY
      Threads_FOUND: TRUE
    run:
      result: success
  - row: SYSTEM=CYGWIN, PREFER=OFF, WORKS=pthread
    case: ab70aabced4ad26c
    step 2:
      CMAKE_HAVE_THREADS_LIBRARY:
        3.6-3.23: 1
      CMAKE_THREAD_LIBS_INIT: -lpthread
      CMAKE_USE_PTHREADS_INIT: 1
      THREADS_FOUND: TRUE
      THREADS_HAVE_PTHREAD_ARG: 0
      THREADS_PREFER_PTHREAD_FLAG: OFF
      Threads::Threads (INTERFACE_LINK_LIBRARIES): -lpthread
      Threads::Threads (TYPE): INTERFACE_LIBRARY
      Threads_FOUND: TRUE
    run:
      result: success
