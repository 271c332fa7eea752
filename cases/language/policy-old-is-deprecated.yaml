title: Setting a policy to OLD becomes deprecated, and then refused
rules: [language.policy-old]
steps:
  - code: |
      foreach(id 0036 0054 0063 0065 0066 0067 0069 0071 0075 0081 0088 0094 0097 0102 0108 0114 0120 0126 0128 0129 0139 0142 0143 0151 0155 0161 0162)
        if(POLICY CMP${id})
          cmake_policy(PUSH)
          cmake_policy(SET CMP${id} OLD)
          cmake_policy(POP)
        endif()
      endforeach()
    fails: ">=4.0"
