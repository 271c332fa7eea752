format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: d5a3bf486b6c80bd
step 1:
  BRACKET: 2:${L}]]\n
  COMMENTS: 4:a
  CONTINUED: "2:ab\tc"
  EMPTY: "2:"
  ESCAPED: 2:a;b c
  LEGACY: 3:-DA="b c"
  PARENS: 7:(
  QUOTED: 2:a;b
  SQUARE: 3:a[b;c]d
  UNQUOTED: 3:a
run:
  result: success
