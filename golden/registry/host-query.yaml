format: 2
recorded:
  windows wine: 3.24-4.5 every-patch
case: 5f51a1a3a6645bb2
step 1:
  Big: 5000000000
  DEFAULT: default
  ERROR: ""
  Expand: home/%UNSET%
  JOINED: a
  KEYS: One;two
  LOWER_CASE_ROOT: ""
  Many: a;b;
  NAMES: (default);Big;Expand;Many;Small;Text
  OTHER_CASE: text
  SPLIT: text
  Small: 5
  Text: text
  UNNAMED: default
run:
  result: success
