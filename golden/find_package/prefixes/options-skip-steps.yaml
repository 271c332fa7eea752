format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: cf5f0dc09f63c8f2
step 2:
  WITHOUT_BUILDS:
    3.6-3.11: variable;environment;hint;path;registered;system;guess
    3.12-4.5: root-variable;root-environment;variable;environment;hint;path;registered;system;guess
  WITHOUT_CMAKE:
    3.6-3.11: environment;hint;path;registered;system;guess
    3.12-4.5: root-variable;root-environment;environment;hint;path;registered;system;guess
  WITHOUT_CMAKE_ENVIRONMENT:
    3.6-3.11: variable;hint;path;registered;system;guess
    3.12-4.5: root-variable;root-environment;variable;hint;path;registered;system;guess
  WITHOUT_CMAKE_SYSTEM:
    3.6-3.11: variable;environment;hint;path;registered;guess
    3.12-4.5: root-variable;root-environment;variable;environment;hint;path;registered;guess
  WITHOUT_DEFAULT: hint;guess
  WITHOUT_PACKAGE_ROOT: variable;environment;hint;path;registered;system;guess
  WITHOUT_SYSTEM_ENVIRONMENT:
    3.6-3.11: variable;environment;hint;registered;system;guess
    3.12-4.5: root-variable;root-environment;variable;environment;hint;registered;system;guess
  WITHOUT_SYSTEM_REGISTRY:
    3.6-3.11: variable;environment;hint;path;registered;system;guess
    3.12-4.5: root-variable;root-environment;variable;environment;hint;path;registered;system;guess
  WITHOUT_USER_REGISTRY:
    3.6-3.11: variable;environment;hint;path;system;guess
    3.12-4.5: root-variable;root-environment;variable;environment;hint;path;system;guess
run:
  result: success
