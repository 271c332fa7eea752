format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: aabd5b5230aa44a9
step 1:
  CMAKE_TESTING_ENABLED: 1
  directory: /w
  exists: yes
  missing: NOTFOUND
  tests:
    3.6-3.11: ""
    3.12-4.5: plain;zed
  timeout: 5
run:
  diagnostics:
    3.6-3.27: [error at step 2, error at step 3, error at step 4]
    3.28-4.5: [error at step 3, error at step 4]
  result: error
