format: 2
recorded:
  linux native: 3.19 3.20-4.5 every-patch
  macos darwin-target: 3.19 3.20-4.5 every-patch
  windows wine: 3.20-4.5
case: a825a9001f540107
step 1:
  r: "{\n  \"a\" : \n  {\n    \"b\" : []\n  },\n  \"z\" : \n  [\n    {\n      \"k\" : [ 1, 0.10000000000000001, 1000.0, 1e+30 ]\n    }\n  ]\n}"
step 2:
  r: "[ 1, 2, 3 ]"
step 3:
  r: "[ null, 2 ]"
step 4:
  r: "[ 2 ]"
step 5:
  r: |-
    {
      "a" : 1
    }
step 6:
  r: |-
    [
      10,
      10,
      10,
      10,
      10,
      10,
      10,
      10,
      10,
      10,
      10,
      10,
      10,
      10,
      10,
      10,
      10,
      10
    ]
run:
  result: success
