format: 1
recorded:
  linux native: 3.6 3.23 4.5
step 1:
  CMAKE_PROJECT_DESCRIPTION:
    3.23 4.5: text
  CMAKE_PROJECT_DESCRIPTION (cache):
    3.23 4.5: STATIC=text (Value Computed by CMake)
  PROJECT_DESCRIPTION:
    3.23 4.5: text
  PROJECT_HOMEPAGE_URL:
    3.23 4.5: ""
  PROJECT_SPDX_LICENSE:
    4.5: ""
  Zed_COMPAT_VERSION:
    4.5: ""
  Zed_DESCRIPTION:
    3.23 4.5: text
step 2:
  CMAKE_PROJECT_DESCRIPTION:
    3.23 4.5: ""
  CMAKE_PROJECT_DESCRIPTION (cache):
    3.23 4.5: STATIC= (Value Computed by CMake)
  PROJECT_DESCRIPTION:
    3.23 4.5: ""
  PROJECT_HOMEPAGE_URL:
    3.23 4.5: page
  PROJECT_SPDX_LICENSE:
    4.5: ""
  Zed_COMPAT_VERSION:
    4.5: ""
  Zed_DESCRIPTION:
    3.23 4.5: ""
step 3:
  CMAKE_PROJECT_DESCRIPTION:
    4.5: ""
  CMAKE_PROJECT_DESCRIPTION (cache):
    4.5: STATIC= (Value Computed by CMake)
  PROJECT_DESCRIPTION:
    4.5: ""
  PROJECT_HOMEPAGE_URL:
    4.5: ""
  PROJECT_SPDX_LICENSE:
    4.5: MIT
  Zed_COMPAT_VERSION:
    4.5: 1
  Zed_DESCRIPTION:
    4.5: ""
step 4:
  CMAKE_PROJECT_DESCRIPTION:
    3.23 4.5: ""
  CMAKE_PROJECT_DESCRIPTION (cache):
    3.23 4.5: STATIC= (Value Computed by CMake)
  PROJECT_DESCRIPTION:
    3.23 4.5: ""
  PROJECT_HOMEPAGE_URL:
    3.23 4.5: ""
  PROJECT_SPDX_LICENSE:
    4.5: ""
  Zed_COMPAT_VERSION:
    4.5: ""
  Zed_DESCRIPTION:
    3.23 4.5: ""
run:
  result: success
