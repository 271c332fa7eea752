cc -c zed.c && mkdir -p lib && ar rc lib/libzed.a zed.o
cp -R . ../other
mv cmake config
