set(Zed_net_FOUND TRUE)
