format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 61cd6fe094e6c0d3
step 1:
  NO_NAME: NO_NAME-NOTFOUND
  NO_NAME (cache): PATH=NO_NAME-NOTFOUND (Where can the (unknown) library be found)
step 2:
  ONE: ONE-NOTFOUND
  ONE (cache): PATH=ONE-NOTFOUND (Where can the zed.h library be found)
step 3:
  THREE: THREE-NOTFOUND
  THREE (cache): FILEPATH=THREE-NOTFOUND (Where can one of the a, b or c libraries be found)
step 4:
  SHORT: SHORT-NOTFOUND
  SHORT (cache): FILEPATH=SHORT-NOTFOUND (Where can one of the zed or /nowhere libraries be found)
run:
  result: success
