cc -c zed.c && mkdir -p lib && ar rc lib/libzed.a zed.o
mv cmake/ZedConfig.cmake cmake/zed-config.cmake && mv cmake/ZedConfigVersion.cmake cmake/zed-config-version.cmake
