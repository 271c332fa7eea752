format: 1
recorded:
  linux native: 3.6-4.5
step 1:
  KILLED:
    3.6-3.18: Child killed
    3.20-4.5: Subprocess killed
  LATE: Process terminated due to timeout
  MISSING:
    3.6-3.28: No such file or directory
    3.29-4.5: no such file or directory
  TERMINATED:
    3.6-3.18: Child terminated
    3.20-4.5: Subprocess terminated
run:
  result: success
