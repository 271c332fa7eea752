format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
step 1:
  CMAKE_PROJECT_DESCRIPTION:
    3.9-4.5: text
  CMAKE_PROJECT_DESCRIPTION (cache):
    3.9-4.5: STATIC=text (Value Computed by CMake)
  PROJECT_DESCRIPTION:
    3.9-4.5: text
  PROJECT_HOMEPAGE_URL:
    3.13-4.5: ""
  PROJECT_SPDX_LICENSE:
    4.2-4.5: ""
  Zed_COMPAT_VERSION:
    4.1-4.5: ""
  Zed_DESCRIPTION:
    3.12-4.5: text
step 2:
  CMAKE_PROJECT_DESCRIPTION:
    3.12: text
    3.13-4.5: ""
  CMAKE_PROJECT_DESCRIPTION (cache):
    3.12: STATIC=text (Value Computed by CMake)
    3.13-4.5: STATIC= (Value Computed by CMake)
  PROJECT_DESCRIPTION:
    3.12: text
    3.13-4.5: ""
  PROJECT_HOMEPAGE_URL:
    3.12-4.5: page
  PROJECT_SPDX_LICENSE:
    4.2-4.5: ""
  Zed_COMPAT_VERSION:
    4.1-4.5: ""
  Zed_DESCRIPTION:
    3.12: text
    3.13-4.5: ""
step 3:
  CMAKE_PROJECT_DESCRIPTION:
    4.3-4.5: ""
  CMAKE_PROJECT_DESCRIPTION (cache):
    4.3-4.5: STATIC= (Value Computed by CMake)
  PROJECT_DESCRIPTION:
    4.3-4.5: ""
  PROJECT_HOMEPAGE_URL:
    4.3-4.5: ""
  PROJECT_SPDX_LICENSE:
    4.3-4.5: MIT
  Zed_COMPAT_VERSION:
    4.3-4.5: 1
  Zed_DESCRIPTION:
    4.3-4.5: ""
step 4:
  CMAKE_PROJECT_DESCRIPTION:
    3.9-3.12: text
    3.13-4.5: ""
  CMAKE_PROJECT_DESCRIPTION (cache):
    3.9-3.12: STATIC=text (Value Computed by CMake)
    3.13-4.5: STATIC= (Value Computed by CMake)
  PROJECT_DESCRIPTION:
    3.9-3.12: text
    3.13-4.5: ""
  PROJECT_HOMEPAGE_URL:
    3.12: page
    3.13-4.5: ""
  PROJECT_SPDX_LICENSE:
    4.2-4.5: ""
  Zed_COMPAT_VERSION:
    4.1-4.5: ""
  Zed_DESCRIPTION:
    3.12: text
    3.13-4.5: ""
run:
  result: success
