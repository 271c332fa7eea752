include(CheckIncludeFile)
check_include_file(stdio.h ZED_HAS_STDIO)
