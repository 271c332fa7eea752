title: NATURAL puts bytes beyond ASCII first, and STRING puts them last
rules: [commands.list]
releases: ">=3.18"
steps:
  - code: |
      set(r "a;é;;.")
      list(SORT r COMPARE NATURAL)
    observe: [r]
  - code: list(SORT r)
    observe: [r]
