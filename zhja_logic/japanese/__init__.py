"""Japanese text to facts, and conclusions to its Chinese."""
