title: A leading tilde is the home directory
rules: [search.home]
platforms: [linux, macos]
tree: {me/a/zed.h: }
steps:
  - code: set(ENV{HOME} $ROOT/me)
  - find_path: ARGUMENT zed.h PATHS ~/a
    expect: {ARGUMENT: $ROOT/me/a}
  - code: set(ENV{INCLUDE} ~/a)
  - find_path: ENVIRONMENT zed.h
    expect: {ENVIRONMENT: $ROOT/me/a}
    releases: ["<4", ">=4.0.2"] # See regressions/tilde-in-the-environment.
