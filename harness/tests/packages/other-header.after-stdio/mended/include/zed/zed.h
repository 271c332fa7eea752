#include <stdio.h>
int zed(FILE *file);
