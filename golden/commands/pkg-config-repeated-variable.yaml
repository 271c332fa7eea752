format: 2
recorded:
  linux native: 3.31-4.5 every-patch
  macos darwin-target: 3.31-4.5 every-patch
  windows wine: 3.31-4.5
case: 786db219163d444f
step 1:
  CMAKE_PKG_CONFIG_DESCRIPTION:
    3.31-4.4: <> /c /a
    4.5: <> ${c}/c /a
  CMAKE_PKG_CONFIG_NAME:
    3.31-4.4: /a /a /a/b
    4.5: /a ${a} ${a}/b
  CMAKE_PKG_CONFIG_VERSION:
    3.31-4.4: ""
    4.5: "  "
run:
  result: success
