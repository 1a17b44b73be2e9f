"""The species file: its schema, its reading, its scenarios and its error messages."""
