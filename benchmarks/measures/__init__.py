"""The measures behind accuracy.py and score.py. Each takes a system and files, and returns figures."""
