// cmfind package CURL
#include <curl/curl.h>

int main() {
    return curl_version_info(CURLVERSION_NOW)->version_num != LIBCURL_VERSION_NUM;
}
