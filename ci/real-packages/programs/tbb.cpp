// cmfind package TBB
#include <tbb/version.h>

int main() {
    return TBB_runtime_interface_version() != TBB_INTERFACE_VERSION;
}
