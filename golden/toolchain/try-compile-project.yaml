format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
case: 69be6530f1095d6a
step 1:
  HIGH: TRUE
  HIGH (cache): INTERNAL=TRUE (Result of TRY_COMPILE)
  LOW: FALSE
  LOW (cache): INTERNAL=FALSE (Result of TRY_COMPILE)
  PART: TRUE
  PART (cache): INTERNAL=TRUE (Result of TRY_COMPILE)
  SEEN:
    3.6-3.23: ""
    3.24-4.5: yes
  STATUS: 1
step 2:
  ABSENT: FALSE
  ABSENT (cache): INTERNAL=FALSE (Result of TRY_COMPILE)
run:
  result: success
