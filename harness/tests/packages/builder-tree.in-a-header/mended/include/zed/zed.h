#include "build_info.h"
int zed(void);
