#include <zed/options.h>
