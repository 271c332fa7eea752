format: 2
recorded:
  linux native: 4.0-4.5 every-patch
  macos darwin-target: 4.0-4.5 every-patch
  windows wine: 4.0-4.5
matrix:
  - row: 'REQUIRES={"Yak": "1.2"}, CONFIGURATIONS={}'
    case: d159dc4a09d8dac4
    run:
      result: crash
  - row: 'REQUIRES={}, CONFIGURATIONS={"Debug": 5}'
    case: 1a5d18b74b3a712f
    run:
      result: crash
