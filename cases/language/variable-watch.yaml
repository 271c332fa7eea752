title: A watcher hears of each read, change and removal
rules: [language.watch]
steps:
  - code: |
      function(log name access value)
        set(LOG "${LOG} ${access}=${value}" CACHE INTERNAL "")
      endfunction()
      variable_watch(ZED log)
      set(COPY "${ZED}")
      set(ZED a)
      set(COPY "${ZED}")
      unset(ZED)
    observe: [LOG]
