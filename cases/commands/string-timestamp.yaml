title: TIMESTAMP formats SOURCE_DATE_EPOCH, and copies specifiers that it does not know
rules: [commands.string]
releases: ">=3.8"
env: {SOURCE_DATE_EPOCH: 1609506245, TZ: "ZED-5:30"}
steps:
  - code: string(TIMESTAMP r UTC)
    observe: [r]
  - code: string(TIMESTAMP r)
    observe: [r]
  - code: string(TIMESTAMP r "%y %j %I %U %w %s %a %b %% %q %" UTC)
    observe: [r]
  - code: string(TIMESTAMP r "%A %B|%V|%f|%z %Z" UTC)
    observe: [r]
  - code: string(TIMESTAMP r "%H %z %Z")
    observe: [r]
  - code: string(TIMESTAMP r "%Y" LOCAL)
    observe: [r]
    fails: true
