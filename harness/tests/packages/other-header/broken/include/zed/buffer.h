size_t zed_size(void);
