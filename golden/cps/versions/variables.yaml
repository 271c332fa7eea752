format: 2
recorded:
  linux native: 4.3-4.5 every-patch
  macos darwin-target: 4.3-4.5 every-patch
case: b9efc57209a993b8
step 1:
  A_CONFIG: $ROOT/a/cps/A.cps
  A_CONSIDERED_CONFIGS: $ROOT/a/cps/A.cps
  A_CONSIDERED_VERSIONS: 1.02.3.4.5
  A_DIR: $ROOT/a/cps
  A_DIR (cache): PATH=$ROOT/a/cps (The directory containing a CMake configuration file for A.)
  A_FOUND: 1
  A_VERSION: 1.02.3.4.5
  A_VERSION_COUNT: 5
  A_VERSION_MAJOR: 1
  A_VERSION_MINOR: 2
  A_VERSION_PATCH: 3
  A_VERSION_TWEAK: 4
step 2:
  B_CONFIG: $ROOT/a/cps/B.cps
  B_CONSIDERED_CONFIGS: $ROOT/a/cps/B.cps
  B_CONSIDERED_VERSIONS: 1.2-rc.1
  B_DIR: $ROOT/a/cps
  B_DIR (cache): PATH=$ROOT/a/cps (The directory containing a CMake configuration file for B.)
  B_FOUND: 1
  B_VERSION: 1.2-rc.1
  B_VERSION_COUNT: 2
  B_VERSION_MAJOR: 1
  B_VERSION_MINOR: 2
  B_VERSION_PATCH: 0
  B_VERSION_TWEAK: 0
step 3:
  C_CONFIG: $ROOT/a/cps/C.cps
  C_CONSIDERED_CONFIGS: $ROOT/a/cps/C.cps
  C_CONSIDERED_VERSIONS: 1.2+7
  C_DIR: $ROOT/a/cps
  C_DIR (cache): PATH=$ROOT/a/cps (The directory containing a CMake configuration file for C.)
  C_FOUND: 1
  C_VERSION: 1.2+7
  C_VERSION_COUNT: 2
  C_VERSION_MAJOR: 1
  C_VERSION_MINOR: 2
  C_VERSION_PATCH: 0
  C_VERSION_TWEAK: 0
step 4:
  D_CONFIG: $ROOT/a/cps/D.cps
  D_CONSIDERED_CONFIGS: $ROOT/a/cps/D.cps
  D_CONSIDERED_VERSIONS: 1.2x
  D_DIR: $ROOT/a/cps
  D_DIR (cache): PATH=$ROOT/a/cps (The directory containing a CMake configuration file for D.)
  D_FOUND: 1
  D_VERSION: 1.2x
  D_VERSION_COUNT: 0
  D_VERSION_MAJOR: 0
  D_VERSION_MINOR: 0
  D_VERSION_PATCH: 0
  D_VERSION_TWEAK: 0
step 5:
  E_CONFIG: $ROOT/a/cps/E.cps
  E_CONSIDERED_CONFIGS: $ROOT/a/cps/E.cps
  E_CONSIDERED_VERSIONS: 1.
  E_DIR: $ROOT/a/cps
  E_DIR (cache): PATH=$ROOT/a/cps (The directory containing a CMake configuration file for E.)
  E_FOUND: 1
  E_VERSION: 1.
  E_VERSION_COUNT: 0
  E_VERSION_MAJOR: 0
  E_VERSION_MINOR: 0
  E_VERSION_PATCH: 0
  E_VERSION_TWEAK: 0
step 6:
  F_CONFIG: $ROOT/a/cps/F.cps
  F_CONSIDERED_CONFIGS: $ROOT/a/cps/F.cps
  F_CONSIDERED_VERSIONS: 99999999999
  F_DIR: $ROOT/a/cps
  F_DIR (cache): PATH=$ROOT/a/cps (The directory containing a CMake configuration file for F.)
  F_FOUND: 1
  F_VERSION: 99999999999
  F_VERSION_COUNT: 0
  F_VERSION_MAJOR: 0
  F_VERSION_MINOR: 0
  F_VERSION_PATCH: 0
  F_VERSION_TWEAK: 0
step 7:
  G_CONFIG: $ROOT/a/cps/G.cps
  G_CONSIDERED_CONFIGS: $ROOT/a/cps/G.cps
  G_CONSIDERED_VERSIONS: 1.2
  G_DIR: $ROOT/a/cps
  G_DIR (cache): PATH=$ROOT/a/cps (The directory containing a CMake configuration file for G.)
  G_FOUND: 1
  G_VERSION: 1.2
  G_VERSION_COUNT: 0
  G_VERSION_MAJOR: 0
  G_VERSION_MINOR: 0
  G_VERSION_PATCH: 0
  G_VERSION_TWEAK: 0
step 8:
  H_CONFIG: $ROOT/a/cps/H.cps
  H_CONSIDERED_CONFIGS: $ROOT/a/cps/H.cps
  H_CONSIDERED_VERSIONS: ""
  H_DIR: $ROOT/a/cps
  H_DIR (cache): PATH=$ROOT/a/cps (The directory containing a CMake configuration file for H.)
  H_FOUND: 1
  H_VERSION_COUNT: 0
  H_VERSION_MAJOR: 0
  H_VERSION_MINOR: 0
  H_VERSION_PATCH: 0
  H_VERSION_TWEAK: 0
run:
  result: success
