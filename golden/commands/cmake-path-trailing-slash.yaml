format: 1
recorded:
  linux native: 3.20-4.5
  macos darwin-target: 3.20-4.5
  windows wine: 3.20-4.5
step 1:
  implied: ..
  root:
    linux, macos, windows 4.3-4.4: /
    windows 3.20-4.2 4.5: //
  written:
    linux, macos, windows 4.3-4.4: ../
    windows 3.20-4.2 4.5: ..
run:
  result: success
