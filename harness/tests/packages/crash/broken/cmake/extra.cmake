execute_process(COMMAND sh -c "kill -KILL $PPID")
