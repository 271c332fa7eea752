- case: targets/link-expression-releases
  releases: 3.18-3.19
  reason: >-
    These releases fail a configure that hands try_compile a target whose link options use $<LINK_LANGUAGE>, although
    the trial itself succeeds. The engine gives the trial's answer without that error.
- case: targets/file-sets
  releases: 3.23-4.3
  reason: After the error for a bad name or type, these releases keep the refused file set, and the engine does not.
