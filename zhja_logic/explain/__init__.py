"""Questions to answers. A result lists its decisions, and a question is read by choosing from that list."""
