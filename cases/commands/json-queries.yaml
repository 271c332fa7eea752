title: JSON reads members by name and items by index
rules: [commands.json]
steps:
  - code: |
      set(json [[{"b": [1, 2.50, true, null, "x\ty"], "a": {}}]])
      string(JSON r GET "${json}" b 1)
    observe: [r]
    fails: "<3.19"
  - code: string(JSON r GET "${json}" b 2)
    releases: ">=3.19"
    observe: [r]
  - code: string(JSON r GET "${json}" b 3)
    releases: ">=3.19"
    observe: [r]
  - code: string(JSON r GET "${json}" b 4)
    releases: ">=3.19"
    observe: [r]
  - code: string(JSON r TYPE "${json}" a)
    releases: ">=3.19"
    observe: [r]
  - code: string(JSON r LENGTH "${json}" b)
    releases: ">=3.19"
    observe: [r]
  - code: string(JSON r MEMBER "${json}" 0)
    releases: ">=3.19"
    observe: [r]
  - code: string(JSON r EQUAL "${json}" "${json}")
    releases: ">=3.19"
    observe: [r]
  - code: string(JSON r EQUAL 1 1.0)
    releases: ">=3.19"
    observe: [r]
