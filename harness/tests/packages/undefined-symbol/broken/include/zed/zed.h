#ifdef __cplusplus
extern "C"
#endif
int zed(void);
