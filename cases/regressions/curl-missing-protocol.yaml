title: FindCURL does not report a protocol that the library lacks
rules: [regressions.find-module]
platforms: [linux]
releases: 3.14-3.20
needs: [modules, processes]
cache: {CMAKE_PREFIX_PATH: $ROOT, PKG_CONFIG_EXECUTABLE: ""}
tree:
  include/curl/curl.h:
  lib/libcurl.so:
  bin/curl-config: {executable: true, content: "#!/bin/sh\n[ \"$1\" != --protocols ] || printf 'FILE\\nHTTP\\n'\n"}
steps:
  - code: find_package(CURL QUIET OPTIONAL_COMPONENTS FILE HTTP HTTPS)
    observe: [CURL_FILE_FOUND, CURL_HTTP_FOUND, CURL_HTTPS_FOUND]
