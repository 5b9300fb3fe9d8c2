"""Bytes, files and typed text to clean characters that keep their place in the original."""
