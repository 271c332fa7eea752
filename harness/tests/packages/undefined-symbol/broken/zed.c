int helper(void);
int zed(void) { return helper(); }
