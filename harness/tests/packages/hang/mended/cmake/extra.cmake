while(NOT is_ready)
  set(is_ready TRUE)
endwhile()
