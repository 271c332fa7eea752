project(Zed C)
