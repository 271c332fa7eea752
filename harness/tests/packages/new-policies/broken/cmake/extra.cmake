exec_program(true OUTPUT_VARIABLE output)
