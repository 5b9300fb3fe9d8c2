"""What a user gets back: plain data, and its JSON. A result reaches the rooms above only through `Backing`."""
