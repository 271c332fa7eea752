set(Yak_VERSION 3.0)
