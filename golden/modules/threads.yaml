format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
case: 0644ccef3b6783b2
step 1:
  CMAKE_HAVE_LIBC_PTHREAD:
    3.15-4.5: 1
  CMAKE_HAVE_LIBC_PTHREAD (cache):
    3.15-4.5: INTERNAL=1 (Test CMAKE_HAVE_LIBC_PTHREAD)
  CMAKE_HAVE_PTHREAD_H:
    3.6-3.23: 1
  CMAKE_HAVE_PTHREAD_H (cache):
    3.6-3.23: INTERNAL=1 (Have include pthread.h)
  CMAKE_THREAD_LIBS_INIT: ""
  CMAKE_USE_PTHREADS_INIT: 1
  THREADS_FOUND: TRUE
  Threads::Threads (TYPE): INTERFACE_LIBRARY
  Threads_FOUND: TRUE
run:
  result: success
