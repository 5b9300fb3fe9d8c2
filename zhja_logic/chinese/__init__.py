"""Chinese text to facts, and conclusions to results."""
