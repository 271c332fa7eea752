title: FindBoost does without a C++ compiler
rules: [regressions.find-module]
platforms: [linux]
releases: 3.11-3.14
needs: [modules]
cache: {CMAKE_PREFIX_PATH: $ROOT, Boost_NO_BOOST_CMAKE: ON}
tree:
  include/boost/config.hpp:
  include/boost/version.hpp: "#define BOOST_VERSION 106500\n#define BOOST_LIB_VERSION \"1_65\"\n"
steps:
  - code: find_package(Boost QUIET)
    observe: [Boost_FOUND]
    fails: maybe
