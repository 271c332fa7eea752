title: Quoted, unquoted and bracket arguments divide and escape differently
rules: [language.arguments]
steps:
  - code: |
      set(L "a;b")
      function(count out)
        set(${out} "${ARGC}:${ARGV1}" PARENT_SCOPE)
      endfunction()
      count(UNQUOTED ${L})
      count(QUOTED "${L}")
      count(BRACKET [=[
      ${L}]]\n]=])
      count(ESCAPED a\;b\ c)
      count(SQUARE a[b;c]d;e)
      count(EMPTY ;; "" ${NOTHING})
      count(PARENS (a (b)))
      count(LEGACY -DA="b c" $(MAKE))
      count(COMMENTS a #[[ inline ]] b # to the end
        c)
      count(CONTINUED "a\
      b\tc")
    observe: [UNQUOTED, QUOTED, BRACKET, ESCAPED, SQUARE, EMPTY, PARENS, LEGACY, COMMENTS, CONTINUED]
