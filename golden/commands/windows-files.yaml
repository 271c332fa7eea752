format: 2
recorded:
  windows wine: 3.6-4.5 every-patch
case: d61e501428ebe2e9
step 1:
  found: g/Zed.H
step 2:
  configured: 610d0a620d0a
  written: 610d0a62
run:
  result: success
