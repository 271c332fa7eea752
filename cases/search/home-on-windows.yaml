title: On Windows a tilde is USERPROFILE in PATHS, and HOME in a package's prefixes
rules: [search.home]
platforms: [windows]
tree: {profile/zed.h: , home/zed.h: , profile/ZedConfig.cmake: , home/ZedConfig.cmake: }
steps:
  - code: |
      set(ENV{USERPROFILE} $ROOT/profile)
      set(ENV{HOME} $ROOT/home)
  - find_path: GUESSED zed.h PATHS "~" NO_DEFAULT_PATH
  - code: set(Zed_ROOT "~")
  - find_package: Zed CONFIG
  - code: unset(ENV{USERPROFILE})
  - find_path: WITHOUT_PROFILE zed.h PATHS "~" NO_DEFAULT_PATH
