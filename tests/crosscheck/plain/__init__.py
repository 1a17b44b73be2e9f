"""A second simulator: slow, dense and plain, and sharing no code with rpa.

It takes a species as a dict in the file's own keys, with its rates in tables. Numbers are of both
sexes. Class 0 is always the eggs; under a pre-breeding census it is empty at each count.
"""
