#include <dep.h>
int zed(void);
