title: LOCATION picks among an imported target's configurations
rules: [targets.configurations]
steps:
  - code: |
      add_library(zed STATIC IMPORTED)
      set_target_properties(zed PROPERTIES IMPORTED_CONFIGURATIONS "RELEASE;DEBUG"
        IMPORTED_LOCATION_RELEASE /r IMPORTED_LOCATION_DEBUG /d MAP_IMPORTED_CONFIG_ODD "Nope;Debug")
      get_target_property(plain zed LOCATION)
      get_target_property(debug zed LOCATION_Debug)
      get_target_property(mapped zed ODD_LOCATION)
      get_target_property(other zed LOCATION_OTHER)
    observe: [plain, debug, mapped, other]
  - code: |
      set_target_properties(zed PROPERTIES IMPORTED_LOCATION /n IMPORTED_LOCATION_UNLISTED /u)
      get_target_property(plain zed LOCATION)
      get_target_property(unlisted zed LOCATION_UNLISTED)
    observe: [plain, unlisted]
  - code: |
      set_target_properties(zed PROPERTIES MAP_IMPORTED_CONFIG_ODD "Nope;;Debug")
      get_target_property(mapped zed LOCATION_ODD)
    observe: [mapped]
  - code: |
      add_library(yod STATIC IMPORTED)
      set_target_properties(yod PROPERTIES IMPORTED_LOCATION /n MAP_IMPORTED_CONFIG_ODD Release)
      get_target_property(mapped yod LOCATION_ODD)
    observe: [mapped]
    fails: maybe
  - code: |
      add_library(wye SHARED IMPORTED)
      set_property(TARGET wye PROPERTY IMPORTED_IMPLIB /stub)
      get_target_property(stub wye LOCATION)
    observe: [stub]
    fails: maybe
