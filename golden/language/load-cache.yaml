format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 729b799a33418dc2
step 1:
  other_HIDDEN: 1
  other_ZED_DIR: /opt/zed
step 2:
  all: /opt/zed|||2
  kind: INTERNAL
run:
  diagnostics: [error at step 3]
  result: error
