format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
step 1:
  ANSWERS:
    3.6-3.24: " for 1 TRUE;1.2.3 for 1.2 TRUE;1.2.3 for 1.10 FALSE;1.2.3 for 1.2 TRUE;1.2.3 for 1.2.3.0 TRUE;1.2.3 for 1.1 FALSE; for 0 TRUE; for 1 FALSE"
    3.25-4.5: " for 1 TRUE;1.2.3 for 1.2 TRUE;1.2.3 for 1.10 FALSE;1.2.3 for 1.2 TRUE;1.2.3 for 1.2.3.0 TRUE;1.2.3 for 1.1 FALSE; for 0 FALSE; for 1 FALSE"
run:
  result: success
