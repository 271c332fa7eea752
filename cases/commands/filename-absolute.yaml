title: ABSOLUTE folds dots, and REALPATH then follows links
rules: [commands.get_filename_component]
tree:
  real/sub/:
  link: {link: real/sub}
env: {HOME: $ROOT/real}
steps:
  - code: get_filename_component(r ./x//../link/ ABSOLUTE BASE_DIR $ROOT)
    observe: [r]
  - code: get_filename_component(r link REALPATH BASE_DIR $ROOT)
    observe: [r]
  - code: get_filename_component(r $ROOT/link/.. REALPATH)
    observe: [r]
  - code: get_filename_component(r $ROOT/link/missing REALPATH)
    observe: [r]
  - code: get_filename_component(r ~/x ABSOLUTE)
    observe: [r]
  - code: get_filename_component(r ../x ABSOLUTE BASE_DIR ../y)
    observe: [r]
