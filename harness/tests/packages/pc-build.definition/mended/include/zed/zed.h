#ifndef ZED_STATIC
#error this build is static
#endif
int zed(void);
