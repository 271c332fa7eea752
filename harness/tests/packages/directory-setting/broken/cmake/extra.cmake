add_compile_options(-fno-common)
