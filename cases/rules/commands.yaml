commands.regex: Regular expressions follow CMake's own dialect, match greedily from the left, and store their groups in CMAKE_MATCH_<n>.
commands.string: string searches, cuts, converts, hashes and generates text, byte by byte.
commands.json: string(JSON) queries and edits a JSON text, and reports an error through a variable on request.
commands.list: list reads and edits a variable as items between semicolons.
commands.math: math evaluates integer expressions with the operators of C.
commands.get_filename_component: get_filename_component takes a path apart, makes it absolute or finds the program in a command line.
commands.separate_arguments: separate_arguments splits a command line into a list.
commands.cmake_parse_arguments: cmake_parse_arguments sets a variable for each keyword among a call's arguments.
commands.cmake_path: cmake_path computes with the text of a path, by the host's conventions and without looking at files.
commands.file: file reads, writes, lists, copies and removes files, and converts paths.
commands.configure_file: configure_file copies a template with its references and directives replaced.
commands.old-aliases: The commands that file and list replaced keep working.
commands.conditions: A condition reads its operands as numbers, strings or versions, and groups them with parentheses.
commands.references: A variable reference in an argument is replaced by the variable's value.
commands.known-commands: A command that a policy has retired still exists for if(COMMAND).
commands.pkg-config: {says: cmake_pkg_config reads .pc files itself., releases: ">=3.31"}
