title: project records a description, a home page and a licence
rules: [toolchain.project-details]
steps:
  - code: project(Zed DESCRIPTION text LANGUAGES NONE)
    releases: ">=3.9"
    observe: &details [PROJECT_DESCRIPTION, Zed_DESCRIPTION, CMAKE_PROJECT_DESCRIPTION, PROJECT_HOMEPAGE_URL, Zed_COMPAT_VERSION, PROJECT_SPDX_LICENSE]
  - code: project(Zed HOMEPAGE_URL page LANGUAGES NONE)
    releases: ">=3.12"
    observe: *details
  - code: project(Zed VERSION 2 COMPAT_VERSION 1 SPDX_LICENSE MIT LANGUAGES NONE)
    releases: ">=4.3"
    observe: *details
  - code: project(Zed NONE)
    observe: *details
