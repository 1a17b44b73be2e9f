"""The compiled projection: arrays in, arrays out. It knows no species and no file."""
