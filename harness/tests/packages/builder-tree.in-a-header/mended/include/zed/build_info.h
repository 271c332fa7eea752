#define ZED_BUILD 1
