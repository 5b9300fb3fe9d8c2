"""A user's folder: reading it, proposing a lesson from a correction, and writing that lesson."""
