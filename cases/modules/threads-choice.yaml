title: FindThreads chooses among the ways that work, and gives Threads::Threads that one
rules: [modules.threads-flag]
platforms: [linux]
# Every check has its answer beforehand, so no compiler is needed.
matrix:
  - {SYSTEM: Linux, PREFER: ON, WORKS: libc flag pthreads pthread}
  - {SYSTEM: Linux, PREFER: ON, WORKS: flag pthreads pthread}
  - {SYSTEM: Linux, PREFER: OFF, WORKS: flag pthreads pthread}
  - {SYSTEM: Linux, PREFER: ON, WORKS: pthreads pthread}
  - {SYSTEM: Linux, PREFER: OFF, WORKS: pthread}
  - {SYSTEM: Linux, PREFER: OFF, WORKS: flag}
  - {SYSTEM: Linux, PREFER: OFF, WORKS: none}
  - {SYSTEM: Windows, PREFER: OFF, WORKS: none}
  - {SYSTEM: Windows, PREFER: OFF, WORKS: pthread}
  - {SYSTEM: CYGWIN, PREFER: OFF, WORKS: pthread}
steps:
  - code: |
      set(CMAKE_C_COMPILER_LOADED 1)
      set(CMAKE_SYSTEM $SYSTEM)
      set(CMAKE_SYSTEM_NAME $SYSTEM)
      string(COMPARE EQUAL $SYSTEM Windows WIN32)
      set(THREADS_PREFER_PTHREAD_FLAG $PREFER)
      set(CMAKE_HAVE_PTHREAD_H 1)
      set(works $WORKS)
      foreach(check IN ITEMS libc:CMAKE_HAVE_LIBC_PTHREAD libc:CMAKE_HAVE_LIBC_CREATE flag:THREADS_HAVE_PTHREAD_ARG
          pthreads:CMAKE_HAVE_PTHREADS_CREATE pthread:CMAKE_HAVE_PTHREAD_CREATE)
        string(REGEX MATCH "(.*):(.*)" check ${check})
        set(${CMAKE_MATCH_2} 0)
        if(CMAKE_MATCH_1 IN_LIST works)
          set(${CMAKE_MATCH_2} 1)
        endif()
      endforeach()
  - find_package: Threads QUIET
    observe: [CMAKE_THREAD_LIBS_INIT, CMAKE_USE_PTHREADS_INIT, CMAKE_USE_WIN32_THREADS_INIT, CMAKE_HAVE_THREADS_LIBRARY]
