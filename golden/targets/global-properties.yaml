format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 0d4640d80a3e783b
step 1:
  components: ""
  multi:
    3.9-4.5: 0
  role:
    3.14-4.5: PROJECT
  trying: 0
step 2:
  commands:
    3.6-3.12: find_file;find_library;find_package;find_path;find_program;target_link_libraries;zed_function
    3.13-4.5: find_file;find_library;find_package;find_path;find_program;target_link_directories;target_link_libraries;target_link_options;zed_function
run:
  result: success
