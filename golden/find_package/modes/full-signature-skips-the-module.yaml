format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 64f37693e02379fa
step 1:
  VIA: CONFIG;config;NO_MODULE;config;NO_CMAKE_BUILDS_PATH;config;NAMES;config;CONFIGS;config;HINTS;config;PATHS;config;PATH_SUFFIXES;config;NO_DEFAULT_PATH;config;NO_CMAKE_PATH;config;NO_CMAKE_PACKAGE_REGISTRY;config;NO_CMAKE_SYSTEM_PACKAGE_REGISTRY;config;NO_CMAKE_FIND_ROOT_PATH;config;QUIET;module;REQUIRED;module;COMPONENTS;module;OPTIONAL_COMPONENTS;module;NO_POLICY_SCOPE;module
run:
  result: success
