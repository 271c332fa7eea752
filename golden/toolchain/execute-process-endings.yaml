format: 2
recorded:
  linux native: 3.6-4.5 3.19 3.28.1 every-patch
step 1:
  KILLED:
    3.6-3.18: Child killed
    3.19-4.5 3.28.1: Subprocess killed
  LATE: Process terminated due to timeout
  MISSING:
    3.6-3.28: No such file or directory
    3.28.1 3.29-4.5: no such file or directory
  TERMINATED:
    3.6-3.18: Child terminated
    3.19-4.5 3.28.1: Subprocess terminated
run:
  result: success
