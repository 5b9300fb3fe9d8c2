"""`python -m zhja_repl` is the `zhja` command."""

from .cli import main

if __name__ == "__main__":
    main()
