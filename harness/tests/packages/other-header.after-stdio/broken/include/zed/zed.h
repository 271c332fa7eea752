int zed(FILE *file);
