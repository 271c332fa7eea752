# Nothing reads Zed_FIND_COMPONENTS.
