cc -c zed.c && mkdir -p lib && ar rc lib/libzed.a zed.o
mv cmake Zed-2.3
