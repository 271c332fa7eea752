execute_process(COMMAND sh -c "kill -0 $PPID")
