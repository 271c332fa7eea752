format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
step 1:
  LEFT: a.txt;d;d/a.txt;moved
  LOG: |-
    echo 0 a b
    |env 0 1
    |make_directory 0 |copy 0 |copy 1 |chdir 0 text|compare_files 0 |touch 0 |compare_files 1 |create_symlink 0 |rename 0 |remove 0 |remove_directory 0 |
run:
  result: success
