title: An inner package's root comes before the outer one's, and only during its call
rules: [search.package-root-stack]
tree:
  modules/FindOuter.cmake: |
    find_package(Inner)
    find_path(AFTER_INNER both.h)
  modules/FindInner.cmake: |
    find_path(IN_BOTH both.h)
    find_path(IN_OUTER outer.h)
  inner/both.h:
  outer/both.h:
  outer/outer.h:
cache: {CMAKE_MODULE_PATH: $ROOT/modules, Inner_ROOT: $ROOT/inner, Outer_ROOT: $ROOT/outer}
steps:
  - code: find_package(Outer)
    observe: [IN_BOTH, IN_OUTER, AFTER_INNER]
  - find_path: OUTSIDE both.h
    expect: {OUTSIDE: OUTSIDE-NOTFOUND}
