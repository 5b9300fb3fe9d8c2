"""Japanese text to facts, and conclusions to Japanese."""
