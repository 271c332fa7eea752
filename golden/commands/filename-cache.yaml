format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: e8bad5c311d7788e
step 1:
  r: kept
step 2:
  r:
    3.6-3.20: b
    3.21-4.5: r-NOTFOUND
  r (cache): STRING=b ()
  type: STRING
step 3:
  other: /a
  other (cache): FILEPATH=/a ()
  type: FILEPATH
run:
  result: success
