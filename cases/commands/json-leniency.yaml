title: JSON takes comments and trailing text, and later trailing commas
rules: [commands.json]
releases: ">=3.19"
steps:
  - code: string(JSON r GET "/* a */ [01, // b\n 2] c" 0)
    observe: [r]
  - code: string(JSON r GET "[1,]" 0)
    observe: [r]
    fails: "<3.22"
  - code: string(JSON r GET "[+1]" 0)
    observe: [r]
    fails: "<3.22"
  - code: string(JSON r GET [=[["é\ud83d\ude00"]]=])
    observe: [r]
