title: On Windows, the real path of a missing file gets a drive and loses its final dots
rules: [commands.get_filename_component]
platforms: [windows]
steps:
  - code: |
      get_filename_component(dots $ROOT/missing./a/... REALPATH)
      get_filename_component(rooted /zed/missing REALPATH)
      string(REGEX REPLACE "^[A-Za-z]:" "drive:" rooted "${rooted}")
    observe: [dots, rooted]
