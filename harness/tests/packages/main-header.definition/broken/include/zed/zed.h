ZED_API int zed(void);
