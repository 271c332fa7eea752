// cmfind package PNG
#include <png.h>

int main() {
    return png_access_version_number() != PNG_LIBPNG_VER;
}
