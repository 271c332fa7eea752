cross.linux-sysroot: A toolchain file with a sysroot finds headers and libraries in it, and programs on the host.
cross.mingw: A Windows target uses Windows library names under its root, and the host's program names.
cross.android: An Android-shaped root is searched by ABI and API level.
cross.ios: An iOS-shaped SDK supplies frameworks, text stubs and headers.
cross.emscripten: An Emscripten-shaped root makes / a prefix and finds static libraries.
