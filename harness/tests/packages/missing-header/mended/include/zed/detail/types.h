typedef int zed_int;
