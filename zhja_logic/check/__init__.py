"""Lint, examples and bounded proofs for a knowledge base."""
