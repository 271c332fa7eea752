// cmfind package zstd --target=zstd::libzstd_static
#include <zstd.h>

int main() {
    return ZSTD_versionNumber() != ZSTD_VERSION_NUMBER;
}
