title: foreach runs over items, lists and ranges
rules: [language.foreach]
steps:
  - code: |
      set(L "a;;b")
      foreach(x ${L} c)
        string(APPEND PLAIN "<${x}>")
      endforeach()
      foreach(x IN LISTS L NOTHING ITEMS L)
        string(APPEND LISTED "<${x}>")
      endforeach()
      foreach(x RANGE 10 0 -4)
        foreach(y RANGE 3)
          if(y EQUAL 1)
            continue()
          elseif(y EQUAL 3)
            break()
          endif()
          list(APPEND RANGED ${x}.${y})
        endforeach()
      endforeach()
    observe: [PLAIN, LISTED, RANGED]
