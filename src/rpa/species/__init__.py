"""A species: a validated file with its scenarios and its own fits."""
