title: FindXalanC reads the version of Xalan-C++ 1.12, whose numbers are in parentheses
rules: [regressions.find-module]
platforms: [linux]
needs: [modules]
cache: {CMAKE_PREFIX_PATH: $ROOT}
tree:
  include/xalanc/XalanTransformer/XalanTransformer.hpp:
  include/xalanc/Include/XalanVersion.hpp: |
    #define XALAN_VERSION_MAJOR (1)
    #define XALAN_VERSION_MINOR (12)
    #define XALAN_VERSION_REVISION (0)
  include/xercesc/util/PlatformUtils.hpp:
  include/xercesc/util/XercesVersion.hpp: |
    #define XERCES_VERSION_MAJOR 3
    #define XERCES_VERSION_MINOR 2
    #define XERCES_VERSION_REVISION 4
  lib/libxalan-c.so:
  lib/libxerces-c.so:
steps:
  - code: find_package(XalanC QUIET)
    observe: [XalanC_FOUND, XalanC_VERSION]
    fails: maybe
