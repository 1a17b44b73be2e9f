"""The keys of a species file: their reading, their rules, and changes to them."""
