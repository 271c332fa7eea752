int zed_iconv(void);
