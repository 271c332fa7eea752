root-path.order: Every directory is tried under each entry of CMAKE_FIND_ROOT_PATH, then under the sysroot, then as it is.
root-path.split-sysroots: {says: CMAKE_SYSROOT_COMPILE and CMAKE_SYSROOT_LINK are roots between those two., releases: ">=3.9"}
root-path.mode-options: CMAKE_FIND_ROOT_PATH_BOTH, ONLY_CMAKE_FIND_ROOT_PATH and NO_CMAKE_FIND_ROOT_PATH choose the mode of one call.
root-path.mode-variables: CMAKE_FIND_ROOT_PATH_MODE_INCLUDE, _LIBRARY and _PROGRAM set each command's default to BOTH, ONLY or NEVER.
root-path.no-roots: Without any root the mode has no effect.
root-path.already-inside: A directory below a root is not put under it again; since 3.23 neither is the root itself.
root-path.inside-through-links: {says: Whether a directory is below a root is decided on real paths., releases: ">=4.3"}
root-path.staging: Directories below CMAKE_STAGING_PREFIX are never re-rooted, and are searched in mode ONLY too.
root-path.root-spelling: A root loses extra slashes and is otherwise used as typed.
root-path.empty-sysroot: Before 4.0, an empty sysroot beside another root stood for the host's own root.
root-path.ignore-first: Directories are ignored by their names before re-rooting.
root-path.ignore-rooted-top: {says: "find_package re-roots ignored entries too, so / stands for each root.", releases: ">=3.23"}
