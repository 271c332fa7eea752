cc -c zed.c && mkdir -p lib && ar rc lib/libzed.a zed.o
mv include/zed/zed.h include
