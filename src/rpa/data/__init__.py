"""One reader for field data and matrices, as people really save them."""
