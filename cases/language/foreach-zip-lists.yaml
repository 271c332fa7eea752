title: ZIP_LISTS walks several lists side by side
rules: [language.foreach-zip]
releases: ">=3.17"
steps:
  - code: |
      set(A a b)
      set(B 1)
      foreach(p IN ZIP_LISTS A B)
        list(APPEND R "${p_0}${p_1}")
      endforeach()
      foreach(x y IN ZIP_LISTS A B)
        if(NOT DEFINED y)
          set(SHORT ${x})
        endif()
      endforeach()
    observe: [R, SHORT]
