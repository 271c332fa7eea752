format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
case: 59f02422b363b1b1
step 1:
  DECLARED: ""
  DECLARED (cache): INTERNAL= (Have symbol only_declared)
  FUNCTION: 1
  FUNCTION (cache): INTERNAL=1 (Have function fopen)
  HAVE_SIZE: TRUE
  HAVE_SIZE (cache): INTERNAL=TRUE (Result of TRY_COMPILE)
  MACRO: 1
  MACRO (cache): INTERNAL=1 (Have symbol ZED_MACRO)
  MEMBER: 1
  MEMBER (cache): INTERNAL=1 (Test MEMBER)
  SIZE: 1203
  SIZE (cache): "INTERNAL=1203 (CHECK_TYPE_SIZE: sizeof(struct zed))"
  SIZE_CODE: "#define SIZE 1203"
run:
  result: success
