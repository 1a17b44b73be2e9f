"""The three kinds of harm: lasting, once in a window, and repeated."""
