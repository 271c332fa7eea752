#ifdef NDEBUG
#include "zed/more.h"
#endif
int zed(void);
