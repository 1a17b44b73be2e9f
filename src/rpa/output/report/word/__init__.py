"""The report as a Word file, in its own look or in that of a template."""
