"""Thin commands. Each imports its analysis only when run, so --help starts at once."""
