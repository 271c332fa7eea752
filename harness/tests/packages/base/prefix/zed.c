int zed(void) { return 1; }
