while(NOT is_ready)
  execute_process(COMMAND sleep 1)
endwhile()
