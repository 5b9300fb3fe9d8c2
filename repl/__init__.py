"""The command line, the REPL and their rendering."""
