find_file.result: The result is the directory and the name joined, in a FILEPATH entry.
find_file.prefix-layout: A prefix is searched at include and then at its top.
find_file.any-kind: A directory matches as well as a file; a dangling link does not.
find_file.name-as-typed: The name may have directories in it, and is neither normalised nor taken as absolute.
find_file.no-names-per-dir: NAMES_PER_DIR is an error.
