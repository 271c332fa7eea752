format: 1
recorded:
  linux native: 4.0-4.5
  macos darwin-target: 4.0-4.5
  windows wine: 4.5
step 1:
  SEEN:
    4.0: license-NOTFOUND;license-NOTFOUND;license-NOTFOUND;license-NOTFOUND;license-NOTFOUND
    4.1: C;license-NOTFOUND;4;license-NOTFOUND;license-NOTFOUND
    4.2-4.5: C;B;license-NOTFOUND;B;A
  Yak::plain (TYPE): INTERFACE_LIBRARY
  Zed::odd (TYPE): INTERFACE_LIBRARY
  Zed::own (TYPE): INTERFACE_LIBRARY
  Zed::plain (TYPE): INTERFACE_LIBRARY
  Zed::x (TYPE): INTERFACE_LIBRARY
run:
  diagnostics:
    4.0-4.1: [author warning at step 1]
    4.2: [author warning at step 1, warning at step 1]
    4.3-4.5: [warning at step 1]
  result: success
