"""The examples of a knowledge base: what they give, which clauses they reach, and which faults they notice."""
