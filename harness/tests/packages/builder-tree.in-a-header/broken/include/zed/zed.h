#include "@ROOT@/builder/generated/build_info.h"
int zed(void);
