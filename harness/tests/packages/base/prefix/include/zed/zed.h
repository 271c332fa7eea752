int zed(void);
