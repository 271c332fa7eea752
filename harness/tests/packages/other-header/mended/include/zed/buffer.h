#include <stddef.h>
size_t zed_size(void);
