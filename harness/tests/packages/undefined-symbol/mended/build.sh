cc -c zed.c && mkdir -p lib && ar rc lib/libzed.a zed.o
cc -c helper.c && ar rc lib/libhelper.a helper.o
