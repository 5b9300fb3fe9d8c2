"""What the stages derive for a sentence, tied back to its words. Both languages and every explanation build on it."""
