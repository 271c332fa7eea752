void __cxa_pure_virtual(void);
int zed(void) { __cxa_pure_virtual(); return 1; }
