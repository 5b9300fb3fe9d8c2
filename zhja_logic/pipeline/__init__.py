"""A loaded knowledge base: sends each input to its language, and makes a public result of what comes back."""
