execute_process(COMMAND true OUTPUT_VARIABLE output)
