- case: targets/link-expression-releases
  releases: 3.18-3.19
  reason: >-
    These releases fail a configure that hands try_compile a target whose link options use $<LINK_LANGUAGE>, although
    the trial itself succeeds. The engine gives the trial's answer without that error.
