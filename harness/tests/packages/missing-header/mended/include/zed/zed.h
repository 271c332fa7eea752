#include "detail/types.h"
zed_int zed(void);
