format: 2
recorded:
  linux native: 4.0-4.5 every-patch
  macos darwin-target: 4.0-4.5 every-patch
  windows wine: 4.0-4.5
case: 52c8b1fc8dc065ed
step 1:
  SEEN:
    4.0: license-NOTFOUND;license-NOTFOUND;license-NOTFOUND;license-NOTFOUND;license-NOTFOUND
    4.1: C;license-NOTFOUND;4;license-NOTFOUND;license-NOTFOUND
    4.2-4.5: C;B;license-NOTFOUND;B;A
  Yak::plain (SPDX_LICENSE):
    4.2-4.5: A
  Yak::plain (TYPE): INTERFACE_LIBRARY
  Zed::odd (SPDX_LICENSE):
    4.1: 4
  Zed::odd (TYPE): INTERFACE_LIBRARY
  Zed::own (SPDX_LICENSE):
    4.1-4.5: C
  Zed::own (TYPE): INTERFACE_LIBRARY
  Zed::plain (SPDX_LICENSE):
    4.2-4.5: B
  Zed::plain (TYPE): INTERFACE_LIBRARY
  Zed::x (SPDX_LICENSE):
    4.2-4.5: B
  Zed::x (TYPE): INTERFACE_LIBRARY
run:
  diagnostics:
    4.0-4.1: [author warning at step 1]
    4.2: [author warning at step 1, warning at step 1]
    4.3-4.5: [warning at step 1]
  result: success
