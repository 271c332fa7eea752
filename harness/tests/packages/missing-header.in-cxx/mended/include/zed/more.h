int zed_more(void);
