cc -c zed.c && mkdir -p lib && ar rc lib/libzed.a zed.o
rm include/zed/zed.h
