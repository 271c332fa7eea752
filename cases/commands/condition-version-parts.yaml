title: A part of a version is first read as C reads a number, later as plain digits
rules: [commands.conditions]
steps:
  - code: |
      set(r "")
      foreach(other -1 " 2" 1.+2)
        if(1.1 VERSION_LESS "${other}")
          list(APPEND r "${other}")
        endif()
      endforeach()
    observe: [r]
  - code: |
      set(r different)
      if(99999999999999999999 VERSION_EQUAL 99999999999999999998)
        set(r equal)
      endif()
    observe: [r]
