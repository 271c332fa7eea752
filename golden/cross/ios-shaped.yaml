format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
case: a04be4a1c204ad92
step 1:
  FRAMEWORK: $ROOT/iPhoneOS.sdk/System/Library/Frameworks/ZedKit.framework
  FRAMEWORK (cache): FILEPATH=$ROOT/iPhoneOS.sdk/System/Library/Frameworks/ZedKit.framework (Path to a library.)
step 2:
  FRAMEWORK_HEADERS: $ROOT/iPhoneOS.sdk/System/Library/Frameworks/ZedKit.framework
  FRAMEWORK_HEADERS (cache): PATH=$ROOT/iPhoneOS.sdk/System/Library/Frameworks/ZedKit.framework (Path to a file.)
step 3:
  STUB: $ROOT/iPhoneOS.sdk/usr/lib/libzed.tbd
  STUB (cache): FILEPATH=$ROOT/iPhoneOS.sdk/usr/lib/libzed.tbd (Path to a library.)
step 4:
  HEADERS: $ROOT/iPhoneOS.sdk/usr/include
  HEADERS (cache): PATH=$ROOT/iPhoneOS.sdk/usr/include (Path to a file.)
run:
  result: success
