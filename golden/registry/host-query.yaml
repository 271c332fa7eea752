format: 1
recorded:
  windows wine: 3.24-4.5
step 1:
  Big: 5000000000
  DEFAULT: ""
  ERROR: ""
  Expand: home/%UNSET%
  JOINED: a
  KEYS: One;two
  Many: a;b;
  NAMES: (default);Big;Expand;Many;Small;Text
  SPLIT: text
  Small: 5
  Text: text
  UNNAMED: default
run:
  result: success
