"""Stratified Datalog: reader, program, engines and explanations. Knows no natural language."""
