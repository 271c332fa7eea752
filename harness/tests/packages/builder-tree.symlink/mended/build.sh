cc -c zed.c && mkdir -p lib && ar rc lib/libzed.a zed.o
mv lib/libzed.a lib/libzed2.a
ln -s libzed2.a lib/libzed.a
