int zed_extra;
