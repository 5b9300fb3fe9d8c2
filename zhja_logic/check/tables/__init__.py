"""Holds rows to what their tables declare. kb/rules/table_declarations.pl describes the declarations."""
