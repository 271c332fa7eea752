format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: f6feaf5a3defa971
step 1:
  SEEN: MODIFIED_ACCESS=Outer;mark;module;MODIFIED_ACCESS=Inner;mark;MODIFIED_ACCESS=Outer;mark;REMOVED_ACCESS=;mark
run:
  result: success
