format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 8056ceecff053918
step 1:
  own: m;/a/libb.a;-flag;$<$<CONFIG:DEBUG>:d>;p;a;b
  theirs: $<LINK_ONLY:m>;/a/libb.a;$<LINK_ONLY:-flag>;$<LINK_ONLY:$<$<CONFIG:DEBUG>:d>>;p;a;b;i
step 2:
  own: m;$<$<NOT:$<OR:$<CONFIG:DEBUG>,$<CONFIG:CHECK>>>:o>
  theirs: $<$<NOT:$<OR:$<CONFIG:DEBUG>,$<CONFIG:CHECK>>>:o>
step 3:
  theirs:
    3.6-3.22: $<1:a;b>;$<LINK_ONLY:c>
    3.23-4.5: $<LINK_ONLY:$<1:a;b>>;$<LINK_ONLY:c>
run:
  diagnostics: [error at step 4]
  result: error before the end of step 4
