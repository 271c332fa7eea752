find_program.prefix-layout: A prefix is searched at bin, at sbin and then at its top.
find_program.names-per-dir: NAMES_PER_DIR tries every name in a directory before the next directory.
find_program.executable: {says: 'With CMP0109 NEW a program must be executable; before, it had to be readable.', platforms: [linux, macos]}
find_program.files-only: Directories and dangling links are not programs.
find_program.path-as-name: A name with a slash in it is first tried from the working directory, so it may be absolute.
find_program.working-directory: Before 3.13 every name was first tried in the working directory.
find_program.normalised-result: Dots leave the path before it is tried, in every release since 3.14.
find_program.extensions: {says: 'A name is tried with .com, with .exe and then as it is; scripts need their extension spelt out.', platforms: [windows]}
find_program.no-extensions: {says: No extension is added to a name., platforms: [linux, macos]}
