#ifdef __cplusplus
#include "zed/more.h"
#endif
int zed(void);
