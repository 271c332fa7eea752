title: Threads are found by linking a program that uses them
rules: [modules.threads]
platforms: [linux]
languages: [C]
cache: {CMAKE_REQUIRED_LIBRARIES: -pthread}
steps:
  - find_package: Threads REQUIRED
    observe: [CMAKE_THREAD_LIBS_INIT, CMAKE_USE_PTHREADS_INIT, CMAKE_HAVE_LIBC_PTHREAD, CMAKE_HAVE_PTHREAD_H]
