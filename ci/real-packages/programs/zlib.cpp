// cmfind package ZLIB
#include <zlib.h>

int main() {
    return zlibVersion()[0] != ZLIB_VERSION[0];
}
