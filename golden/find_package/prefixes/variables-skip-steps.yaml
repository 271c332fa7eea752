format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 3f1ba7d7535bfb33
step 2:
  WITHOUT_CMAKE_ENVIRONMENT_PATH:
    3.6-3.11: variable;environment;hint;path;registered;system;guess
    3.12-3.15: root-variable;root-environment;variable;environment;hint;path;registered;system;guess
    3.16-4.5: root-variable;root-environment;variable;hint;path;registered;system;guess
  WITHOUT_CMAKE_PATH:
    3.6-3.11: variable;environment;hint;path;registered;system;guess
    3.12-3.15: root-variable;root-environment;variable;environment;hint;path;registered;system;guess
    3.16-4.5: root-variable;root-environment;environment;hint;path;registered;system;guess
  WITHOUT_CMAKE_SYSTEM_PATH:
    3.6-3.11: variable;environment;hint;path;registered;system;guess
    3.12-3.15: root-variable;root-environment;variable;environment;hint;path;registered;system;guess
    3.16-4.5: root-variable;root-environment;variable;environment;hint;path;registered;guess
  WITHOUT_PACKAGE_REGISTRY:
    3.6-3.11: variable;environment;hint;path;registered;system;guess
    3.12-3.15: root-variable;root-environment;variable;environment;hint;path;registered;system;guess
    3.16-4.5: root-variable;root-environment;variable;environment;hint;path;system;guess
  WITHOUT_PACKAGE_ROOT_PATH:
    3.6-3.11 3.16-4.5: variable;environment;hint;path;registered;system;guess
    3.12-3.15: root-variable;root-environment;variable;environment;hint;path;registered;system;guess
  WITHOUT_SYSTEM_ENVIRONMENT_PATH:
    3.6-3.11: variable;environment;hint;path;registered;system;guess
    3.12-3.15: root-variable;root-environment;variable;environment;hint;path;registered;system;guess
    3.16-4.5: root-variable;root-environment;variable;environment;hint;registered;system;guess
run:
  result: success
