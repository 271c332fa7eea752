find_path.result: The result is the directory searched, without the name's own directories, in a PATH entry.
find_path.prefix-layout: A prefix is searched at include and then at its top.
find_path.trailing-slash: {says: The result keeps a trailing slash wherever no PATH entry strips it., releases: ">=3.21"}
find_path.no-names-per-dir: NAMES_PER_DIR is an error.
