title: Where the C library has no threads, a flag or a library gives them
rules: [modules.threads-flag]
platforms: [linux]
languages: [C]
matrix: {PREFER: [ON, OFF]}
cache: {CMAKE_HAVE_LIBC_PTHREAD: 0, CMAKE_HAVE_LIBC_CREATE: 0, CMAKE_HAVE_PTHREAD_H: 1, CMAKE_HAVE_PTHREADS_CREATE: 0, THREADS_PREFER_PTHREAD_FLAG: $PREFER}
steps:
  - code: find_package(Threads REQUIRED)
    observe: [CMAKE_THREAD_LIBS_INIT]
