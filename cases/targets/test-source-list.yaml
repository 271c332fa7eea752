title: create_test_sourcelist lists the driver before the tests
rules: [targets.build-commands]
steps:
  - code: create_test_sourcelist(SOURCES driver.c zed.c EXTRA_INCLUDE extra.h sub/yak.c)
    observe: [SOURCES]
