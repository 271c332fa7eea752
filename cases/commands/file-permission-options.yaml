title: Later releases add ways to set permissions
rules: [commands.file]
tree:
  f:
steps:
  - code: file(CHMOD $ROOT/f PERMISSIONS OWNER_READ OWNER_WRITE)
    fails: "<3.19"
  - code: configure_file($ROOT/f $ROOT/a NO_SOURCE_PERMISSIONS)
  - code: configure_file($ROOT/f $ROOT/b FILE_PERMISSIONS OWNER_READ)
