format: 2
recorded:
  linux native: 3.14-3.20 3.18.0 3.19 every-patch
case: 221d9b52a94557d1
step 1:
  CURL_FILE_FOUND:
    3.14-3.17 3.18.0: FALSE
    3.18-3.20: TRUE
  CURL_HTTPS_FOUND:
    3.14-3.17 3.18.0: TRUE
    3.18-3.20: FALSE
  CURL_HTTP_FOUND: TRUE
run:
  result: success
