"""The best tree over rival leaves, by weights. Many lattices are searched at once, as arrays."""
