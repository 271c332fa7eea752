cc -c zed.c && mkdir -p lib && ar rc lib/libzed.a zed.o
mv lib/libzed.a ../builder
ln -s "$PWD/../builder/libzed.a" lib
