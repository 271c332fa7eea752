#define ZED_PORT 80
