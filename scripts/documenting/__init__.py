"""The parts of the manual that are made from the program. `write_docs.py` puts them in place."""
