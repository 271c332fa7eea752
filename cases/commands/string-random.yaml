title: RANDOM obeys its length, alphabet and seed
rules: [commands.string]
steps:
  - code: string(RANDOM LENGTH 3 ALPHABET z r)
    observe: [r]
  - code: |
      string(RANDOM text)
      string(LENGTH "${text}" r)
    observe: [r]
  - code: |
      string(RANDOM LENGTH 30 RANDOM_SEED 7 a)
      string(RANDOM LENGTH 30 RANDOM_SEED 7 b)
      string(COMPARE EQUAL ${a} ${b} r)
    observe: [r]
  - code: |
      string(RANDOM LENGTH 30 b)
      string(COMPARE EQUAL ${a} ${b} r)
    observe: [r]
  - code: string(RANDOM LENGTH 0 r)
    observe: [r]
    fails: true
