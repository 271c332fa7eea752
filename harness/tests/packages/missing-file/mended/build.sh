cc -c zed.c && mkdir -p lib && ar rc lib/libzed.a zed.o
cp lib/libzed.a lib/libmore.a
