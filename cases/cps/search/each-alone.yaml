title: Each directory for .cps files wins for a package that has no other
rules: [cps.layout]
releases: ">=4.3"
tree:
  a/ant/cps/Ant.cps: '{"cps_version": "0.13", "name": "Ant", "prefix": "$ROOT/a", "components": {}}'
  a/bee/cps/1/Bee.cps: '{"cps_version": "0.13", "name": "Bee", "prefix": "$ROOT/a", "components": {}}'
  a/cps/cod/Cod.cps: '{"cps_version": "0.13", "name": "Cod", "prefix": "$ROOT/a", "components": {}}'
  a/cps/doe/1/Doe.cps: '{"cps_version": "0.13", "name": "Doe", "prefix": "$ROOT/a", "components": {}}'
  a/cps/Eel.cps: '{"cps_version": "0.13", "name": "Eel", "prefix": "$ROOT/a", "components": {}}'
  a/lib/cps/fox/Fox.cps: '{"cps_version": "0.13", "name": "Fox", "prefix": "$ROOT/a", "components": {}}'
  a/share/cps/gnu/1/Gnu.cps: '{"cps_version": "0.13", "name": "Gnu", "prefix": "$ROOT/a", "components": {}}'
  a/share/cps/Hen.cps: '{"cps_version": "0.13", "name": "Hen", "prefix": "$ROOT/a", "components": {}}'
cache: {CMAKE_PREFIX_PATH: $ROOT/a}
steps:
  - code: find_package(Ant CONFIG QUIET)
    expect: {Ant_DIR: $ROOT/a/ant/cps}
  - code: find_package(Bee CONFIG QUIET)
    expect: {Bee_DIR: $ROOT/a/bee/cps/1}
  - code: find_package(Cod CONFIG QUIET)
    expect: {Cod_DIR: $ROOT/a/cps/cod}
  - code: find_package(Doe CONFIG QUIET)
    expect: {Doe_DIR: $ROOT/a/cps/doe/1}
  - code: find_package(Eel CONFIG QUIET)
    expect: {Eel_DIR: $ROOT/a/cps}
  - code: find_package(Fox CONFIG QUIET)
    expect: {Fox_DIR: $ROOT/a/lib/cps/fox}
  - code: find_package(Gnu CONFIG QUIET)
    expect: {Gnu_DIR: $ROOT/a/share/cps/gnu/1}
  - code: find_package(Hen CONFIG QUIET)
    expect: {Hen_DIR: $ROOT/a/share/cps}
