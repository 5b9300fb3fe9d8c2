"""The one reading of a sentence: its rival cuts and classes, their weights, and the best tree over them."""
