targets.creation: add_library, add_executable and add_custom_target make a target of a type, under a name that is free and well formed.
targets.aliases: An alias is another name for one target.
targets.scope: An imported target is visible in its directory and below, unless it is global.
targets.properties: The property commands read, set, append to and remove the properties of any scope.
targets.definitions: define_property documents a property, and can make it inherited or initialized from a variable.
targets.computed: Some global and directory properties describe the state of the run.
targets.configurations: An imported target supplies the configuration asked for, one that it is mapped to, or one that it lists.
targets.requirements: The target_* commands add to a target's own properties, to its INTERFACE_ ones, or to both.
targets.file-sets: {says: A file set is a named group of a target's files below base directories., releases: ">=3.23"}
targets.linking: target_link_libraries records what a target links to, and what its users must.
targets.build-commands: Commands that shape a build leave properties and variables that later code can read.
targets.export: export(PACKAGE) adds the build directory to the user's package registry.
targets.usage: A program that links to a target gets the usage requirements of that target and of all that it links to.
targets.expressions: Generator expressions in usage requirements are evaluated for the program that uses them.
targets.verified: {says: "A target that uses something missing is an error after the last line.", platforms: [linux]}
targets.expressions-verified: A generator expression that names a missing target, or a file that its target cannot have, is an error after the last line.
